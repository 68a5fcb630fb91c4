using Eos.Common.Config;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Tables;

namespace Eos.Host.Setup;

/// <summary>The settings that a result records, as they were typed.</summary>
internal static class RecordedSettings
{
    /// <summary>The settings that choose a run's points. They are repeated together.</summary>
    public static readonly string[] PointKeys =
    [
        .. PointSettings.Coordinates.Select(coordinate => coordinate.Key),
        "species",
        "x",
        "y",
        "input",
        "given",
        "guess",
        "map",
        "keep",
        "metals",
        "keep-going",
    ];

    public static readonly string[] ColumnKeys = ["columns", "by-term"];
    public static readonly string[] FractionKeys = ["number-fractions", "normalize"];

    public static Provenance Describe(string command, Settings settings, TableSubject subject)
    {
        List<string> keys = [.. PointKeys, .. ColumnKeys];

        // One composition for all rows is recorded by mass, and normalized.
        if (subject.Composition is null)
        {
            keys.AddRange(FractionKeys);
        }

        var provenance = new Provenance(subject, command);
        foreach (string key in keys)
        {
            if (settings[key] is { } value)
            {
                Add(provenance, key, value);
            }
        }

        if (subject.Kind == TableKind.Freezing)
        {
            provenance.Add("solid-by", subject.IsSolidByNumber ? "number" : "mass");
        }

        return provenance;
    }

    private static void Add(Provenance provenance, string key, ConfigNode value)
    {
        if (key == "input" && value.Text != OutputSet.StandardStream)
        {
            provenance.Add(key, value.Path);
        }
        else if (value.Items is { } items)
        {
            provenance.Add(key, items.Select(item => item.ToInput()));
        }
        else
        {
            provenance.Add(key, value.ToInput());
        }
    }
}
