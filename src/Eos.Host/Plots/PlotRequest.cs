using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;

namespace Eos.Host.Plots;

/// <summary>One plot as asked for: a file name from a flag, or a study's mapping. The --plot-… flags fill in what it leaves open.</summary>
internal sealed class PlotRequest(ConfigNode node, Settings settings)
{
    public static readonly string[] Kinds = ["curves", "terms", "map"],
        Scales = ["log", "linear"],
        CurveKeys = ["label", "model", "y"];

    public static readonly Dictionary<string, string> Keys = new()
    {
        ["file"] = "A .png or .svg file",
        ["kind"] = "Curves, each term's contribution, or a map over the grid",
        ["x"] = "The horizontal axis: a column, or a kept input column",
        ["y"] = "The quantity to draw: a column, or a sum such as a.cv + b.cv",
        ["curves"] = "The curves, each with a label, a model and a y; by default one for each model",
        ["difference"] = "Whether to show how later curves differ from the first",
        ["title"] = "The title",
        ["y-label"] = "The label of the vertical axis or colour bar",
        ["y-scale"] = "Default: log where the values span a decade or more",
        ["y-range"] = "The ends of the vertical axis or colour bar",
    };

    private static readonly Synonyms[] OtherWordsForKeys =
    [
        new("file", "filename output path name"),
        new("kind", "type"),
        new("y-range", "ylim range limits"),
        new("y-scale", "log logy ylog"),
    ];

    /// <summary>The plot's own keys that have a value; null where it is only a file name.</summary>
    private readonly ConfigNode? _own = node.Entries is null ? null : node.AllowKeys(Keys.Keys, OtherWordsForKeys);

    public ConfigNode File => _own is null ? node : _own["file"] ?? throw node.Error("a plot needs the key 'file'");

    public string? Title => this["title"]?.Text;

    public ConfigNode? this[string key] => _own?[key] ?? settings[$"plot-{key}"];

    public static PlotRequest[] Read(Settings settings)
    {
        if (settings["plots"] is null)
        {
            settings.Forbid("has no use without a plot file", "plot-kind", "plot-x", "plot-y");
        }

        return [.. settings.Each("plots").Select(node => new PlotRequest(node, settings).Checked())];
    }

    public AxisStyle Styled(AxisStyle axis) =>
        axis with
        {
            Label = this["y-label"]?.Text ?? axis.Label,
            HasSubscripts = this["y-label"] is null && axis.HasSubscripts,
            IsLog = Scale() is { } scale ? scale == "log" : axis.IsLog,
            Range = Range(),
        };

    private string? Scale() => this["y-scale"]?.OneOf("scale", Scales);

    private (double Low, double High)? Range()
    {
        if (this["y-range"] is not { } range)
        {
            return null;
        }

        if (
            range.CommaList is not [var low, var high]
            || !(low.Number < high.Number && double.IsFinite(high.Number - low.Number))
            || (low.Number <= 0 && Scale() == "log")
        )
        {
            throw range.Error("expected [low, high], both positive on a log scale");
        }

        return (low.Number, high.Number);
    }

    private PlotRequest Checked()
    {
        // Reads every key now, so that a mistake shows before the run and not after it.
        _ = (Styled(new("")), Title, this["difference"]?.Switch);
        return Path.GetExtension(File.Text).ToLowerInvariant() is ".png" or ".svg"
            ? this
            : throw File.Error($"a plot is a .png or .svg file; found {Wording.Quote(File.Text)}");
    }
}
