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

        // Any other id is a formula, which may be inherited from another file.
        terms["additionalProperties"] = AnyOf(Switch(), Type("null"), Reference("formula-term"));
        terms["propertyNames"] = new JsonObject { ["pattern"] = "^[A-Za-z0-9-]+$" };
        return terms;
    }

    /// <summary>For a model that extends no file, an unknown id without a formula can only be a slip.</summary>
    public static JsonObject NewIdsHaveFormulas(TermCatalog catalog)
    {
        static JsonObject WithKey(string key, JsonObject value) =>
            new() { ["properties"] = new JsonObject { [key] = value } };

        JsonObject terms = Closed(
            catalog.Terms.DistinctBy(term => term.Id).Select(term => (term.Id, new JsonObject()))
        );
        terms["additionalProperties"] = NewFormula();
        return new()
        {
            ["if"] = WithKey("extends", OrEmpty(OneOf(Model.Names))),
            ["then"] = WithKey("terms", OrEmpty(terms)),
        };
    }

    public static JsonObject FormulaTerm() =>
        FormulaKeys(
            ("phase", Described(OneOf(["both", "liquid", "solid"]), "Where it applies; default: both")),
            ("valid", Described(Type("string", "boolean"), "A condition; elsewhere the flag is fit-range")),
            ("role", Described(Type("string"), "The physics that it accounts for")),
            ("summary", Type("string", "number")),
            ("citation", Type("string", "number")),
            ("scale", Number())
        );

    private static JsonObject NewFormula() =>
        new() { ["required"] = new JsonArray("formula"), ["allOf"] = new JsonArray(Reference("formula-term")) };

    /// <summary>Any further key sets one of its coefficients.</summary>
    private static JsonObject FormulaKeys(params (string, JsonObject)[] more)
    {
        JsonObject keys = Closed([
            ("formula", Type("string", "number")),
            ("where", Described(ByName(Type("string", "number")), "Named parts, each usable in the later ones")),
            ("coefficients", Described(ByName(Number()), "The numbers that --set and --vary can change")),
            .. more,
        ]);
        keys["additionalProperties"] = Number();
        return keys;
    }

    private static JsonObject ByName(JsonObject value) =>
        OrEmpty(new() { ["type"] = "object", ["additionalProperties"] = value });

    private static JsonObject Term(TermDescription term, TermCatalog catalog)
    {
        JsonObject options = Closed([
            .. term.Options.Select(option =>
                (option.Name, Described(Value(option, catalog.ValuesOf(term, option)), option.Meaning))
            ),
            .. catalog.CoefficientsOf(term).Select(listed => (listed.Coefficient.Name, Coefficient(listed))),
        ]);
        return Described(AnyOf(Switch(), Type("null"), options, NewFormula()), $"{term.Summary}. {term.Citation}");
    }

    private static JsonObject Value(TermOption option, IReadOnlyList<string> values) =>
        option switch
        {
            { IsNumber: true } => AnyOf(Number(), new() { ["enum"] = new JsonArray("off", false) }),
            { Variables.Count: > 0 } => AnyOf(OneOf(values), FormulaKeys()),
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
