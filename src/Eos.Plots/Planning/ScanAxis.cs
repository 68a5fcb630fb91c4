using Eos.Common.Config;
using Eos.Comparisons;

namespace Eos.Plots.Planning;

/// <summary>A horizontal axis with a place for each model: the value of a varied number, or else a name.</summary>
internal sealed record ScanAxis(Scan Scan, IReadOnlyList<string>? Names = null)
{
    /// <summary>For a single point, which leaves nothing else to draw along. Null for a single model.</summary>
    public static ScanAxis? AtOnePoint(IReadOnlyList<Model> models)
    {
        if (Scan.Among(models) is [Scan longest, ..])
        {
            return new(longest);
        }

        return models.Count > 1 ? OfNames(models) : null;
    }

    /// <summary>The varied setting that x names; null if it names none.</summary>
    public static ScanAxis? Named(ConfigNode x, IReadOnlyList<Model> models, bool isColumn)
    {
        if (ScanPanels.Named(x, Scan.Among(models), isColumn) is { } number)
        {
            return new(number);
        }

        ScanAxis names = OfNames(models);
        return isColumn || ScanPanels.Named(x, [names.Scan], isColumn) is null ? null : names;
    }

    private static ScanAxis OfNames(IReadOnlyList<Model> models)
    {
        // The name of a varied model is its settings, as in "max-ratio=off" or "fit=pc2013&radiation=on".
        string[][] settings = [.. models.Select(model => model.Name.Split('='))];
        bool isOneKey = settings.All(setting => setting.Length == 2 && setting[0] == settings[0][0]);
        IEnumerable<string> names = isOneKey
            ? settings.Select(setting => setting[1])
            : models.Select(model => model.Name.Replace("&", ", ", StringComparison.Ordinal));
        var places = new Scan
        {
            Key = isOneKey ? FullKey(settings[0][0], models[0]) : "model",
            Values = [.. Enumerable.Range(0, models.Count).Select(place => (double)place)],
            OtherSettings = [.. models.Select(_ => "")],
        };
        return new(places, [.. names]);
    }

    private static string FullKey(string shortKey, Model model)
    {
        IEnumerable<string> keys = model.Edits.Select(edit => edit.Split('=')[0]);
        return keys.LastOrDefault(key => key.EndsWith($".{shortKey}", StringComparison.Ordinal)) ?? shortKey;
    }
}
