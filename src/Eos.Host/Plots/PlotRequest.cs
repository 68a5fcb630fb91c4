using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Plots;

namespace Eos.Host.Plots;

/// <summary>
/// One plot as asked for: a file name from a flag, or a study's mapping.
/// The --plot-… flags fill in what it leaves open.
/// </summary>
internal sealed class PlotRequest
{
    public static readonly string[] Kinds = ["curves", "terms", "map"];
    public static readonly string[] Scales = ["log", "linear"];
    public static readonly string[] CurveKeys = ["label", "model", "y"];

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

    private readonly Settings _settings;

    /// <summary>The plot's own keys that have a value; null where it is only a file name.</summary>
    private readonly ConfigNode? _own;

    /// <summary>Reads every key now, so that a mistake shows before the run and not after it.</summary>
    private PlotRequest(ConfigNode node, Settings settings)
    {
        _settings = settings;
        _own = node.Entries is null ? null : node.AllowKeys(Keys.Keys, OtherWordsForKeys);
        ConfigNode? file = _own is null ? node : _own["file"];
        if (file is null)
        {
            throw node.Error("a plot needs the key 'file'");
        }

        File = file;
        Options = ReadOptions();
        string extension = Path.GetExtension(file.Text).ToLowerInvariant();
        if (extension is not (".png" or ".svg"))
        {
            throw file.Error($"a plot is a .png or .svg file; found {Wording.Quote(file.Text)}");
        }

        IsSvg = extension == ".svg";
    }

    public ConfigNode File { get; }

    public bool IsSvg { get; }

    public FigureOptions Options { get; }

    private ConfigNode? this[string key] => _own?[key] ?? _settings[$"plot-{key}"];

    public static PlotRequest[] Read(Settings settings)
    {
        if (settings["plots"] is null)
        {
            settings.Forbid("has no use without a plot file", "plot-kind", "plot-x", "plot-y");
        }

        return [.. settings.Each("plots").Select(node => new PlotRequest(node, settings))];
    }

    /// <summary>The words of a study are the names of the enum's values.</summary>
    private static T? ReadWord<T>(ConfigNode? word, string meaning, string[] allowed)
        where T : struct, Enum => word is null ? null : Enum.Parse<T>(word.OneOf(meaning, allowed), ignoreCase: true);

    private static CurveOptions ReadCurve(ConfigNode curve)
    {
        curve.AllowKeys(CurveKeys);
        return new()
        {
            Label = curve["label"]?.Text,
            Model = curve["model"]?.ToInput(),
            Y = curve["y"]?.ToInput(),
        };
    }

    private static (double Low, double High) ReadRange(ConfigNode range, FigureScale? scale)
    {
        const string Expected = "expected [low, high], both positive on a log scale";
        if (range.CommaList is not [ConfigNode first, ConfigNode second])
        {
            throw range.Error(Expected);
        }

        double low = first.Number;
        double high = second.Number;
        bool isInterval = low < high && double.IsFinite(high - low);
        if (!isInterval || (low <= 0 && scale == FigureScale.Log))
        {
            throw range.Error(Expected);
        }

        return (low, high);
    }

    private FigureOptions ReadOptions()
    {
        FigureScale? scale = ReadWord<FigureScale>(this["y-scale"], "scale", Scales);
        return new()
        {
            YLabel = this["y-label"]?.Text,
            YScale = scale,
            YRange = this["y-range"] is { } range ? ReadRange(range, scale) : null,
            Title = this["title"]?.Text,
            Difference = this["difference"]?.Switch,
            Kind = ReadWord<FigureKind>(this["kind"], "kind of plot", Kinds),
            X = this["x"]?.ToInput(),
            Y = this["y"]?.ToInput(),
            Curves = this["curves"]?.List.Select(ReadCurve).ToArray(),
            Origin = File.ToInput(),
        };
    }
}
