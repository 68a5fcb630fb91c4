using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>A formula with its named parts and its coefficients. Settings may build it up in any order.</summary>
internal sealed record FormulaSet(ConfigNode Place)
{
    public const string FormulaKey = "formula";
    public const string WhereKey = "where";
    public const string CoefficientsKey = "coefficients";

    public static readonly string[] Keys = [FormulaKey, WhereKey, CoefficientsKey];

    private const int MostParts = 100;
    private const int MostCharactersOfParts = 20_000;
    private const int MostCoefficients = 100;

    public FormulaText? Formula { get; init; }

    /// <summary>In their order. Each may use those before it.</summary>
    public IReadOnlyList<NamedPart> Parts { get; init; } = [];

    public IReadOnlyList<FormulaCoefficient> Coefficients { get; init; } = [];

    /// <summary>If set, the formula looks for its own faults as it runs, which is slow.</summary>
    public FormulaWatch? Watch { get; init; }

    /// <summary>Its keys as a model file would have them.</summary>
    public IEnumerable<YamlEntry> Entries
    {
        get
        {
            yield return YamlEntry.OfText(FormulaKey, RequireFormula().Text);
            if (Parts.Count > 0)
            {
                IEnumerable<YamlEntry> parts = Parts.Select(part => YamlEntry.OfText(part.Name, part.Text.Text));
                yield return new(WhereKey, FlowYaml.Mapping(parts));
            }

            if (Coefficients.Count > 0)
            {
                IEnumerable<YamlEntry> numbers = Coefficients.Select(each => YamlEntry.OfNumber(each.Name, each.Value));
                yield return new(CoefficientsKey, FlowYaml.Mapping(numbers));
            }
        }
    }

    /// <summary>Sets one of <see cref="Keys"/>, or a coefficient that it has.</summary>
    public FormulaSet With(string key, ConfigNode value) =>
        key switch
        {
            FormulaKey => this with { Formula = new(value) },
            WhereKey => WithParts(value),
            CoefficientsKey => value.Mapping.Aggregate(this, (set, entry) =>
                set.WithCoefficient(entry.Key, entry.Value)
            ),
            _ => WithCoefficient(value.Part(key), value),
        };

    /// <summary>The formula, once all settings have been applied.</summary>
    public FormulaText RequireFormula() => Formula ?? throw Place.Error("the key 'formula' is missing");

    /// <summary>The parts and coefficients that neither the formula nor a condition comes to use.</summary>
    public IEnumerable<(string Kind, ConfigNode Name)> Unused(FormulaText? condition)
    {
        HashSet<string> used = [.. NamesIn(Formula), .. NamesIn(condition)];
        foreach (NamedPart part in Parts.Reverse())
        {
            if (used.Contains(part.Name))
            {
                used.UnionWith(NamesIn(part.Text));
            }
        }

        IEnumerable<(string Kind, ConfigNode Name)> defined =
        [
            .. Parts.Select(part => ("part", part.Key)),
            .. Coefficients.Select(coefficient => ("coefficient", coefficient.Key)),
        ];
        return defined.Where(each => !used.Contains(each.Name.Text));
    }

    private static IEnumerable<string> NamesIn(FormulaText? text) => text?.Root.Names.Select(name => name.Text) ?? [];

    /// <summary>A part that is given again keeps its place, and new ones written above it go before it.</summary>
    private FormulaSet WithParts(ConfigNode mapping)
    {
        List<NamedPart> parts = [.. Parts];
        List<NamedPart> added = [];
        foreach ((ConfigNode name, ConfigNode value) in mapping.Mapping)
        {
            if (!Vocabulary.IsName(name.Text))
            {
                throw name.Error($"{Wording.Quote(name.Text)} is no name; use a letter, then letters, digits or _");
            }

            var part = new NamedPart(name, new(value));
            int place = parts.FindIndex(old => old.Name == part.Name);
            if (place < 0)
            {
                added.Add(part);
            }
            else
            {
                parts[place] = part;
                parts.InsertRange(place, added);
                added.Clear();
            }

            NamedPart[] all = [.. parts, .. added];
            if (all.Length > MostParts || all.Sum(each => each.Text.Text.Length) > MostCharactersOfParts)
            {
                throw name.Error($"'where' may have {MostParts} parts, of {MostCharactersOfParts} characters in all");
            }
        }

        return this with
        {
            Parts = [.. parts, .. added],
        };
    }

    private FormulaSet WithCoefficient(ConfigNode name, ConfigNode value)
    {
        if (!Vocabulary.IsName(name.Text) || Wording.InAnyCase(name.Text, FormulaDefinition.Keys) is not null)
        {
            throw name.Error(
                $"{Wording.Quote(name.Text)} cannot name a coefficient; "
                    + "use a letter, then letters, digits or _, and no key of a term"
            );
        }

        List<FormulaCoefficient> all = [.. Coefficients];
        int place = all.FindIndex(old => old.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase));
        if (place < 0)
        {
            all.Add(new(name, value.FiniteNumber));
        }
        else if (all[place].Name == name.Text)
        {
            all[place] = all[place] with { Value = value.FiniteNumber };
        }
        else
        {
            throw name.Error(
                $"the coefficients {all[place].Name} and {name.Text} differ only in case, which settings ignore"
            );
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
}

/// <summary>An entry under <c>where</c>.</summary>
internal sealed record NamedPart(ConfigNode Key, FormulaText Text)
{
    public string Name => Key.Text;
}

/// <summary>An entry under <c>coefficients</c>.</summary>
internal sealed record FormulaCoefficient(ConfigNode Key, double Value)
{
    public string Name => Key.Text;

    public TermCoefficient Describe(string prefix) => new(prefix + Name, "in the formula", Value);
}
