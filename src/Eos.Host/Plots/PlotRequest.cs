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
    public static readonly string[] Kinds = ["curves", "terms", "shares", "map"];
    public static readonly string[] Scales = ["log", "linear"];
    public static readonly string[] CurveKeys = ["label", "model", "y"];

    public static readonly Dictionary<string, string> Keys = new()
    {
        ["file"] = "A .png, .svg or .pdf file",
        ["kind"] = "Curves, each term's contribution or its share, or a map over the grid",
        ["x"] = "The horizontal axis: a column, a kept input column, or the key of a varied number",
        ["y"] = "The quantity to draw: a column, or a sum such as a.cv + b.cv. Several get a panel each",
        ["curves"] = "The curves, each with a label, a model and a y; by default one for each model",
        ["difference"] = "Whether to show how later curves differ from the first",
        ["track"] = "Files of stars to draw over a map of density and temperature",
        ["marks"] = "Values from elsewhere to mark on a phase diagram of two species, each set with a label and points",
        ["hide-flags"] = "Whether to leave the flagged points unmarked",
        ["title"] = "The title; a blank one is none",
        ["x-label"] = "The label of the horizontal axis",
        ["x-scale"] = "Default: log where a computed column spans a decade",
        ["x-range"] = "The ends of the horizontal axis",
        ["y-label"] = "The label of the vertical axis or a map's colour bar",
        ["y-scale"] = "Default: log where the values span decades",
        ["y-range"] = "The ends of the vertical axis or a map's colour bar; on a triangle, of the third fraction",
        ["colour-scale"] = "The scale of a map's or a triangle's colours",
        ["colour-range"] = "The ends of a map's or a triangle's colours. Default: those of the unflagged points",
    };

    private static readonly Synonyms[] OtherWordsForKeys =
    [
        new("file", "filename output path name"),
        new("kind", "type"),
        new("track", "star"),
        new("marks", "points data markers symbols scatter"),
        new("x-range", "xlim"),
        new("x-scale", "logx xlog"),
        new("y-range", "ylim range limits"),
        new("y-scale", "log logy ylog"),
        new("colour-range", "clim vmin vmax"),
    ];

    private readonly Settings _settings;

    /// <summary>The plot's own keys that have a value; null where it is only a file name.</summary>
    private readonly ConfigNode? _own;

    /// <summary>Reads every key now, so that a mistake shows before the run and not after it.</summary>
    private PlotRequest(ConfigNode node, Settings settings, TrackFiles tracks)
    {
        _settings = settings;
        _own = node.Entries is null ? null : node.AllowKeys(Keys.Keys, OtherWordsForKeys);
        ConfigNode? file = _own is null ? node : _own["file"];
        if (file is null)
        {
            throw node.Error("a plot needs the key 'file'");
        }

        File = file;
        Extension = Path.GetExtension(file.Text).ToLowerInvariant();
        if (Extension is not (".png" or ".svg" or ".pdf"))
        {
            throw file.Error($"a plot is a .png, .svg or .pdf file; found {Wording.Quote(file.Text)}");
        }

        Options = ReadOptions(tracks);
    }

    public ConfigNode File { get; }

    /// <summary>The file's extension, in lower case.</summary>
    public string Extension { get; }

    public FigureOptions Options { get; }

    public static PlotRequest[] Read(Settings settings)
    {
        if (settings["plots"] is null)
        {
            settings.Forbid("has no use without a plot file", [.. Keys.Keys.Select(SettingOf)]);
        }

        var tracks = new TrackFiles(settings);
        return [.. settings.Each("plots").Select(node => new PlotRequest(node, settings, tracks))];
    }

    /// <summary>The files that the plots read, which no output may replace.</summary>
    public static IEnumerable<string> Inputs(Settings settings)
    {
        IEnumerable<ConfigNode?> own = settings
            .Each("plots")
            .Where(plot => plot.Entries is not null)
            .Select(plot => plot["track"]);
        IEnumerable<ConfigNode> tracks = own.Append(settings["plot-track"]).SelectMany(files => files?.List ?? []);
        return tracks.Where(track => !track.IsNull).Select(track => track.Path);
    }

    /// <summary>The columns that the plots name for their axes: all of x, and then all of y.</summary>
    public static IEnumerable<ConfigNode> ColumnsOfAxes(Settings settings)
    {
        string[] axes = ["x", "y"];
        return from axis in axes
            from plot in settings.Each("plots")
            let own = plot.Entries is null ? null : plot[axis]
            let named = own is { IsNull: false } ? own : settings[SettingOf(axis)]
            from column in named?.CommaList ?? []
            select column;
    }

    private static string SettingOf(string key) => $"plot-{key}";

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

    private static (double Low, double High)? ReadRange(ConfigNode? range, FigureScale? scale)
    {
        const string Expected = "expected two numbers low,high with low < high, both positive on a log scale";
        if (range is null)
        {
            return null;
        }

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

    private static string? ReadTitle(ConfigNode? title) => title is { Scalar: "" } ? "" : title?.Text;

    /// <summary>A list of quantities is the same as one text with commas.</summary>
    private static InputText? ReadQuantities(ConfigNode? y) =>
        y?.Items is [ConfigNode first, ..] items
            ? first.Part(string.Join(',', items.Select(item => item.Text))).ToInput()
            : y?.ToInput();

    /// <summary>The plot's own value, or else the setting for all plots.</summary>
    private ConfigNode? Value(string key)
    {
        ConfigNode? own = _own?[key];
        ConfigNode? common = _settings[SettingOf(key)];
        bool isFromCommandLine = common is { Source.Text: null };
        if (own is not null && isFromCommandLine)
        {
            _settings.WarnOnce(
                $"--{SettingOf(key)} is not used for {Wording.Quote(File.Text)}, which has its own '{key}'"
            );
        }

        return own ?? common;
    }

    private FigureScale? ReadScale(string key) => ReadWord<FigureScale>(Value(key), "scale", Scales);

    private FigureOptions ReadOptions(TrackFiles tracks)
    {
        FigureScale? xScale = ReadScale("x-scale");
        FigureScale? yScale = ReadScale("y-scale");
        FigureScale? colourScale = ReadScale("colour-scale");
        return new()
        {
            XLabel = Value("x-label")?.Text,
            XScale = xScale,
            XRange = ReadRange(Value("x-range"), xScale),
            YLabel = Value("y-label")?.Text,
            YScale = yScale,
            YRange = ReadRange(Value("y-range"), yScale),
            ColourScale = colourScale,
            ColourRange = ReadRange(Value("colour-range"), colourScale),
            Title = ReadTitle(Value("title")),
            Difference = Value("difference")?.Switch,
            MarkFlags = Value("hide-flags")?.Switch != true,
            Kind = ReadWord<FigureKind>(Value("kind"), "kind of plot", Kinds),
            X = Value("x")?.ToInput(),
            Y = ReadQuantities(Value("y")),
            Curves = Value("curves")?.List.Select(ReadCurve).ToArray(),
            Tracks = [.. Value("track")?.List.Select(tracks.Read) ?? []],
            Marks = [.. Value("marks")?.List.Select(MarkReader.Read) ?? []],
            Origin = File.ToInput(),
        };
    }
}
