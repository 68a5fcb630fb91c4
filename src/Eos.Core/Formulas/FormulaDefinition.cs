using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>A term as a model file defines it. Settings may build it up in any order.</summary>
internal sealed record FormulaDefinition(string Id, FormulaSet Formulas)
{
    public const string ValidKey = "valid";

    public static readonly string[] Keys = [.. FormulaSet.Keys, "phase", ValidKey, "role", "summary", "citation"];

    public TermPhase Phase { get; init; }

    public FormulaText? Valid { get; init; }

    public string? Role { get; init; }

    public string? Summary { get; init; }

    public string? Citation { get; init; }

    /// <summary>Its keys as a model file would have them.</summary>
    public IEnumerable<YamlEntry> Entries
    {
        get
        {
            List<YamlEntry> entries = [.. Formulas.Entries];
            void AddIfGiven(string key, string? text)
            {
                if (text is not null)
                {
                    entries.Add(YamlEntry.OfText(key, text));
                }
            }

            entries.Add(new("phase", Phase.ToString().ToLowerInvariant()));
            AddIfGiven(ValidKey, Valid?.Text);
            AddIfGiven("role", Role);
            AddIfGiven("summary", Summary);
            AddIfGiven("citation", Citation);
            return entries;
        }
    }

    /// <summary>Sets one of <see cref="Keys"/>.</summary>
    public FormulaDefinition With(string key, ConfigNode value) =>
        key switch
        {
            "phase" => this with
            {
                Phase = Enum.Parse<TermPhase>(value.OneOf("phase", ["both", "liquid", "solid"]), ignoreCase: true),
            },
            ValidKey => this with { Valid = value.AsSwitch == false ? null : new(value) },
            "role" => this with { Role = Wording.OnOneLine(value.Text) },
            "summary" => this with { Summary = Wording.OnOneLine(value.Text) },
            "citation" => this with { Citation = Wording.OnOneLine(value.Text) },
            _ => this with { Formulas = Formulas.With(key, value) },
        };

    /// <summary>The term as a plugin would describe it.</summary>
    public TermDescription Describe()
    {
        Dictionary<Validity, string> flags = [];
        if (Valid is not null)
        {
            flags[Validity.FitRange] = $"a species above a number fraction of 1e-6 is outside {Valid.Text}";
        }

        return new()
        {
            Id = Id,
            Phase = Phase,
            Role = Role ?? Id,
            Summary = Summary ?? $"f = {Formulas.Formula?.Text}",
            Citation = Citation ?? "the model",
            Coefficients = [.. Formulas.Coefficients.Select(each => each.Describe(prefix: ""))],
            Flags = flags,
            Create = (_, species) => new FormulaTerm(this, species),
        };
    }
}
