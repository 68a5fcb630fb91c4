using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>A term as a model file defines it. Settings may build it up in any order.</summary>
internal sealed record FormulaDefinition(string Id, FormulaSet Formulas)
{
    public const string CoefficientsKey = "coefficients";
    public const string ValidKey = "valid";

    public static readonly string[] Keys =
    [
        FormulaSet.FormulaKey,
        FormulaSet.WhereKey,
        CoefficientsKey,
        "phase",
        ValidKey,
        "role",
        "summary",
        "citation",
    ];

    private const int MostCoefficients = 100;

    public IReadOnlyList<FormulaCoefficient> Coefficients { get; init; } = [];

    public TermPhase Phase { get; init; }

    public FormulaText? Valid { get; init; }

    public string? Role { get; init; }

    public string? Summary { get; init; }

    public string? Citation { get; init; }

    /// <summary>The coefficients that the formula does not use, directly or through a part.</summary>
    public IEnumerable<FormulaCoefficient> UnusedCoefficients
    {
        get
        {
            FormulaText?[] roots = [Formulas.Formula, Valid];
            HashSet<string> used = [.. roots.OfType<FormulaText>().SelectMany(NamesIn)];
            foreach (NamedPart part in Formulas.Parts.Reverse().Where(part => used.Contains(part.Name)))
            {
                used.UnionWith(NamesIn(part.Text));
            }

            return Coefficients.Where(coefficient => !used.Contains(coefficient.Name));
        }
    }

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

            if (Coefficients.Count > 0)
            {
                IEnumerable<YamlEntry> numbers = Coefficients.Select(each => YamlEntry.OfNumber(each.Name, each.Value));
                entries.Add(new(CoefficientsKey, FlowYaml.Mapping(numbers)));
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
            CoefficientsKey => value.Mapping.Aggregate(this, (term, entry) =>
                term.WithCoefficient(entry.Key, entry.Value)
            ),
            "phase" => this with
            {
                Phase = Enum.Parse<TermPhase>(value.OneOf("phase", ["both", "liquid", "solid"]), ignoreCase: true),
            },
            ValidKey => this with { Valid = new(value) },
            "role" => this with { Role = Wording.OnOneLine(value.Text) },
            "summary" => this with { Summary = Wording.OnOneLine(value.Text) },
            "citation" => this with { Citation = Wording.OnOneLine(value.Text) },
            _ => this with { Formulas = Formulas.With(key, value) },
        };

    public FormulaDefinition WithCoefficient(ConfigNode name, ConfigNode value)
    {
        if (!Vocabulary.IsName(name.Text) || Wording.InAnyCase(name.Text, Keys) is not null)
        {
            throw name.Error(
                $"{Wording.Quote(name.Text)} cannot name a coefficient; "
                    + "use a letter, then letters, digits or _, and no key of a term"
            );
        }

        string? known = Wording.InAnyCase(name.Text, Coefficients.Select(old => old.Name));
        if (known is not null && known != name.Text)
        {
            throw name.Error($"the coefficients {known} and {name.Text} differ only in case, which settings ignore");
        }

        var given = new FormulaCoefficient(name, value.FiniteNumber);
        List<FormulaCoefficient> all =
        [
            .. Coefficients.Select(old => old.Name == given.Name ? old with { Value = given.Value } : old),
        ];
        if (all.TrueForAll(old => old.Name != given.Name))
        {
            all.Add(given);
        }

        if (all.Count > MostCoefficients)
        {
            throw name.Error($"a formula may have {MostCoefficients} coefficients");
        }

        return this with
        {
            Coefficients = all,
        };
    }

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
            Coefficients =
            [
                .. Coefficients.Select(each => new TermCoefficient(each.Name, "in the formula", each.Value)),
            ],
            Flags = flags,
            Create = (options, species) => new FormulaTerm(this, options, species),
        };
    }

    private static IEnumerable<string> NamesIn(FormulaText text) => text.Root.Names.Select(name => name.Text);
}

/// <summary>An entry under <c>coefficients</c>.</summary>
internal sealed record FormulaCoefficient(ConfigNode Key, double Value)
{
    public string Name => Key.Text;
}
