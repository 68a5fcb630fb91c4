using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>A formula with the named parts under its <c>where</c>. Settings may build it up in any order.</summary>
internal sealed record FormulaSet(ConfigNode Place)
{
    public const string FormulaKey = "formula";
    public const string WhereKey = "where";
    public const int MostParts = 100;

    public FormulaText? Formula { get; init; }

    /// <summary>Whether it looks for its own faults as it runs, which is slow.</summary>
    public bool IsWatched { get; init; }

    /// <summary>In their order. Each may use those before it.</summary>
    public IReadOnlyList<NamedPart> Parts { get; init; } = [];

    /// <summary>Its keys as a model file would have them.</summary>
    public IEnumerable<YamlEntry> Entries
    {
        get
        {
            yield return YamlEntry.OfText(FormulaKey, Formula!.Text);
            if (Parts.Count > 0)
            {
                IEnumerable<YamlEntry> parts = Parts.Select(part => YamlEntry.OfText(part.Name, part.Text.Text));
                yield return new(WhereKey, FlowYaml.Mapping(parts));
            }
        }
    }

    public FormulaSet With(string key, ConfigNode value) =>
        key == FormulaKey
            ? this with
            {
                Formula = new(value),
            }
            : value.Mapping.Aggregate(this, (set, entry) => set.WithPart(entry.Key, entry.Value));

    /// <summary>The formula, once all settings have been applied.</summary>
    public FormulaText RequireFormula() => Formula ?? throw Place.Error("the key 'formula' is missing");

    private FormulaSet WithPart(ConfigNode name, ConfigNode value)
    {
        if (!Vocabulary.IsName(name.Text))
        {
            throw name.Error($"{Wording.Quote(name.Text)} is no name; use a letter, then letters, digits or _");
        }

        // A part that is given again keeps its place.
        var part = new NamedPart(name, new(value));
        List<NamedPart> parts = [.. Parts.Select(old => old.Name == part.Name ? part : old)];
        if (!parts.Contains(part))
        {
            parts.Add(part);
        }

        if (parts.Count > MostParts)
        {
            throw name.Error($"'where' may have {MostParts} parts");
        }

        return this with
        {
            Parts = parts,
        };
    }
}

/// <summary>An entry under <c>where</c>.</summary>
internal sealed record NamedPart(ConfigNode Key, FormulaText Text)
{
    public string Name => Key.Text;
}
