using System.Text.Json.Nodes;
using Eos.Models;
using static Eos.Host.Commands.SchemaParts;

namespace Eos.Host.Commands;

/// <summary>The schema of what stands under <c>terms</c>.</summary>
internal static class TermSchema
{
    public static JsonObject Of(TermCatalog catalog)
    {
        JsonObject terms = Closed(
            catalog.Terms.DistinctBy(term => term.Id).Select(term => (term.Id, Term(term, catalog)))
        );

        // Any other id must be a formula. A model that only edits an inherited one is beyond a schema.
        terms["additionalProperties"] = FormulaReference();
        return terms;
    }

    public static JsonObject FormulaTerm() =>
        WithFormula(
            ("coefficients", Described(ByName(Number()), "The numbers that --set and --vary can change")),
            ("phase", Described(OneOf(["both", "liquid", "solid"]), "Where it applies; default: both")),
            ("valid", Described(Type("string"), "A condition; elsewhere the flag is fit-range")),
            ("role", Described(Type("string"), "The physics that it accounts for")),
            ("summary", Type("string")),
            ("citation", Type("string")),
            ("scale", Number())
        );

    private static JsonObject FormulaReference() => new() { ["$ref"] = "#/definitions/formula-term" };

    private static JsonObject WithFormula(params (string, JsonObject)[] more)
    {
        JsonObject keys = Closed([
            ("formula", Type("string", "number")),
            ("where", Described(ByName(Type("string", "number")), "Named parts, each usable in the later ones")),
            .. more,
        ]);
        keys["required"] = new JsonArray("formula");
        return keys;
    }

    private static JsonObject ByName(JsonObject value) =>
        new() { ["type"] = "object", ["additionalProperties"] = value };

    private static JsonObject Term(TermDescription term, TermCatalog catalog)
    {
        JsonObject options = Closed([
            .. term.Options.Select(option =>
                (option.Name, Described(Value(option, catalog.ValuesOf(term, option)), option.Meaning))
            ),
            .. catalog.CoefficientsOf(term).Select(listed => (listed.Coefficient.Name, Coefficient(listed))),
        ]);
        return Described(
            AnyOf(Switch(), Type("null"), options, FormulaReference()),
            $"{term.Summary}. {term.Citation}"
        );
    }

    private static JsonObject Value(TermOption option, IReadOnlyList<string> values) =>
        option switch
        {
            { IsNumber: true } => AnyOf(Number(), new() { ["enum"] = new JsonArray("off", false) }),
            { Variables.Count: > 0 } => AnyOf(OneOf(values), WithFormula()),
            { Values: ["false", "true"] } => Switch(),
            _ => OneOf(values),
        };

    private static JsonObject Coefficient(CoefficientListing listed)
    {
        TermCoefficient coefficient = listed.Coefficient;
        JsonObject number = Number();
        if (double.IsFinite(coefficient.Above))
        {
            number["exclusiveMinimum"] = coefficient.Above;
        }

        if (double.IsFinite(coefficient.Below))
        {
            number["exclusiveMaximum"] = coefficient.Below;
        }

        return Described(number, $"{coefficient.Meaning}. Default: {listed.Defaults}");
    }
}
