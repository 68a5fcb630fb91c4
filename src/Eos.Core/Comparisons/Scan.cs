using Eos.Common;
using Eos.Common.Text;

namespace Eos.Comparisons;

/// <summary>A number that some models step through, once for each combination of their other settings.</summary>
public sealed class Scan
{
    // From this many values on, a row for each says more than a report for each.
    private const int Many = 5;

    /// <summary>The number's key, as <see cref="Model.With"/> names it.</summary>
    public required string Key { get; init; }

    /// <summary>Each model's value of it.</summary>
    public required IReadOnlyList<double> Values { get; init; }

    /// <summary>What else sets each model apart, as in <c>radiation=on</c>; empty if nothing does.</summary>
    public required IReadOnlyList<string> OtherSettings { get; init; }

    /// <summary>How many different values the number takes.</summary>
    public int Steps => Values.Distinct().Count();

    /// <summary>Whether it takes five values or more.</summary>
    public bool IsLong => Steps >= Many;

    /// <summary>
    /// The numbers that these models step through, the one of most values first. It does not matter how the models
    /// were made.
    /// </summary>
    public static IReadOnlyList<Scan> Among(IReadOnlyList<Model> models)
    {
        Require.NoNulls(models);
        (string Key, string[] Values)[] differing = [.. ModelSettings.ThatDiffer(models)];
        List<Scan> scans = [];
        foreach ((string key, string[] texts) in differing)
        {
            double[] values = [.. texts.Select(text => NumberText.TryParse(text, out double read) ? read : double.NaN)];
            string OthersOf(int model) =>
                string.Join(", ", differing.Where(each => each.Key != key).Select(each => Setting(each, model)));
            var scan = new Scan
            {
                Key = key,
                Values = values,
                OtherSettings = [.. Enumerable.Range(0, models.Count).Select(OthersOf)],
            };
            if (values.All(double.IsFinite) && scan.HasEachCombinationOnce())
            {
                scans.Add(scan);
            }
        }

        return [.. scans.OrderByDescending(scan => scan.Steps)];
    }

    private static string Setting((string Key, string[] Values) setting, int model) =>
        $"{setting.Key}={setting.Values[model]}";

    private bool HasEachCombinationOnce() =>
        Values.Zip(OtherSettings).Distinct().Count() == Values.Count
        && Steps * OtherSettings.Distinct().Count() == Values.Count;
}
