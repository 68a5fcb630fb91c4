using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Painting;
using Eos.Tables;

namespace Eos.Plots;

/// <summary>
/// What a figure shows: the keys of a study's plot. The title, and the labels, scales and ranges of the axes,
/// apply to every table. Melting and freezing also take columns for <see cref="X"/> and <see cref="Y"/>, and a phase
/// diagram for <see cref="Y"/>. On the triangle of three species, the axes are the second and third species' fractions.
/// </summary>
public sealed class FigureOptions
{
    internal static readonly string[] OfColours = [nameof(ColourScale), nameof(ColourRange)];

    /// <summary>
    /// Default: a map for a grid with more than 8 values on both axes, terms for a table by term, and otherwise curves.
    /// </summary>
    public FigureKind? Kind { get; init; }

    /// <summary>
    /// The horizontal axis of curves: a column, one kept from the input, or the key of a varied setting.
    /// Default: the grid's longer axis, the first kept column that is not <see cref="Y"/>, or <c>rho</c>.
    /// </summary>
    public InputText? X { get; init; }

    /// <summary>
    /// The quantity to draw: a column, or a sum such as <c>ocp-crystal.cv + ocp-anharmonic.cv</c>.
    /// Several, as in <c>P,cv,phase</c>, get a panel each.
    /// Default: the first result among the columns that were asked for, or <c>cv</c>; <c>T</c> for a melting curve
    /// or a phase diagram; and <c>T,density_contrast,solid</c> for freezing, where <c>solid</c> is its main species.
    /// </summary>
    public InputText? Y { get; init; }

    /// <summary>The curves to draw. Default: one for each model.</summary>
    public IReadOnlyList<CurveOptions>? Curves { get; init; }

    /// <summary>
    /// Whether a panel shows how later curves differ from the first. Default: only with one curve for each model,
    /// or for several points against a varied number.
    /// </summary>
    public bool? Difference { get; init; }

    /// <summary>The title; a blank one is none. Default: what the table is about.</summary>
    public string? Title { get; init; }

    /// <summary>The label of the horizontal axis. Default: its symbol and unit.</summary>
    public string? XLabel { get; init; }

    /// <summary>The scale of the horizontal axis. Default: log where a computed column spans a decade.</summary>
    public FigureScale? XScale { get; init; }

    /// <summary>The ends of the horizontal axis. Default: those of the values.</summary>
    public (double Low, double High)? XRange { get; init; }

    /// <summary>The label of the vertical axis or a map's colour bar. Default: its symbol and unit.</summary>
    public string? YLabel { get; init; }

    /// <summary>The scale of the vertical axis or a map's colours. Default: log where values span decades.</summary>
    public FigureScale? YScale { get; init; }

    /// <summary>The ends of the vertical axis or a map's colour bar. Default: those of the values.</summary>
    public (double Low, double High)? YRange { get; init; }

    /// <summary>The scale of a triangle's colours, or of a map's in place of <see cref="YScale"/>.</summary>
    public FigureScale? ColourScale { get; init; }

    /// <summary>
    /// The ends of a triangle's colours, or of a map's in place of <see cref="YRange"/>.
    /// Default: those of the points without a flag.
    /// </summary>
    public (double Low, double High)? ColourRange { get; init; }

    /// <summary>
    /// Stars to draw over a map of density and temperature: tables with the columns <c>rho</c> and <c>T</c>.
    /// </summary>
    public IReadOnlyList<ResultTable> Tracks { get; init; } = [];

    /// <summary>Values from elsewhere, to draw as symbols on a phase diagram of two species.</summary>
    public IReadOnlyList<MarkOptions> Marks { get; init; } = [];

    /// <summary>Whether flagged points are marked. A map's colours follow the others either way.</summary>
    public bool MarkFlags { get; init; } = true;

    /// <summary>Where the command's user asked for the figure. Errors about the whole figure name that place.</summary>
    [Experimental(FrontEnd.Only)]
    public InputText? Origin { get; init; }

    internal ConfigNode Place => ConfigNode.Of(Origin ?? "");

    internal EosInputException Error(string message) => Place.Error(message);

    internal void Check(TableSubject subject)
    {
        CheckMarks(subject);
        RefuseNulls(Tracks, nameof(Tracks));
        RefuseNulls(Curves ?? [], nameof(Curves));
        CheckRange(nameof(XRange), XRange, XScale);
        CheckRange(nameof(YRange), YRange, YScale);
        CheckRange(nameof(ColourRange), ColourRange, ColourScale);
    }

    /// <summary>On a map, the options of y and those of the colours are the same.</summary>
    internal void CheckForMap()
    {
        if ((ColourScale is not null && YScale is not null) || (ColourRange is not null && YRange is not null))
        {
            throw Error("on a map the scale and range of y are those of the colours; give only one of the two");
        }

        if ((ColourScale ?? YScale) == FigureScale.Log && (ColourRange ?? YRange) is { Low: <= 0 })
        {
            throw Error("the ends of the colours' range must be both positive on a log scale");
        }
    }

    /// <summary>A figure of curves has nowhere to draw them.</summary>
    internal void RefuseTracks()
    {
        if (Tracks.Count > 0)
        {
            throw Error("a track is drawn over a map of rho and T, and this plot is no map");
        }
    }

    /// <summary>A warning for each of these options that is set, though such a figure has no use for it.</summary>
    internal IEnumerable<string> Unused(string figure, params string[] names)
    {
        Dictionary<string, (string Key, object? Value)> options = new()
        {
            [nameof(Kind)] = ("kind", Kind is FigureKind.Curves ? null : Kind),
            [nameof(X)] = ("x", X),
            [nameof(XScale)] = ("x-scale", XScale),
            [nameof(XRange)] = ("x-range", XRange),
            [nameof(Y)] = ("y", Y),
            [nameof(YScale)] = ("y-scale", YScale),
            [nameof(YRange)] = ("y-range", YRange),
            [nameof(Curves)] = ("curves", Curves),
            [nameof(Difference)] = ("difference", Difference),
            [nameof(ColourScale)] = ("colour-scale", ColourScale),
            [nameof(ColourRange)] = ("colour-range", ColourRange),
        };
        IEnumerable<string> given = names.Where(name => options[name].Value is not null);
        return given.Select(name => $"{figure} has no use for '{options[name].Key}'");
    }

    private static void RefuseNulls(IEnumerable<object> list, string name)
    {
        ArgumentNullException.ThrowIfNull(list, name);
        foreach (object item in list)
        {
            ArgumentNullException.ThrowIfNull(item, name);
        }
    }

    private void CheckMarks(TableSubject subject)
    {
        RefuseNulls(Marks, nameof(Marks));
        if (Marks.Count > 0 && subject is not { Kind: TableKind.PhaseDiagram, Species.Count: 2 })
        {
            throw Error("marks are drawn on a phase diagram of two species, and this plot is none");
        }

        foreach (MarkOptions set in Marks)
        {
            RefuseNulls(set.Points, nameof(set.Points));
            if (string.IsNullOrWhiteSpace(set.Label) || set.Points.Count == 0)
            {
                throw Error("marks need a label for the legend, and at least one point");
            }

            foreach ((int index, MarkPoint point) in set.Points.Index())
            {
                point.Check($"point {index + 1} of {Wording.Quote(set.Label)}");
            }
        }
    }

    private void CheckRange(string name, (double Low, double High)? range, FigureScale? scale)
    {
        if (range is not (double low, double high))
        {
            return;
        }

        bool isInterval = low < high && double.IsFinite(high - low);
        if (!isInterval || (low <= 0 && scale == FigureScale.Log))
        {
            throw Error($"{name} must be (low, high), both positive on a log scale");
        }

        if (high - low <= Math.Max(AxisScale.Flat * Math.Abs(high), AxisScale.ShortestSpan))
        {
            throw Error("the ends of a range are too close for ticks between them");
        }
    }
}
