using Eos.Common.Config;

namespace Eos.Plots;

/// <summary>
/// What a figure shows: the keys of a study's plot. The title, and the label, scale and range of the vertical axis,
/// apply to every table. A melting curve also takes <see cref="X"/> and <see cref="Y"/>, each one column.
/// </summary>
public sealed class FigureOptions
{
    /// <summary>
    /// Default: a map for a grid with more than 8 values on both axes, terms for a table by term, and otherwise curves.
    /// </summary>
    public FigureKind? Kind { get; init; }

    /// <summary>
    /// The horizontal axis of curves: a column, or one kept from the input.
    /// Default: the grid's longer axis, the first kept column, or <c>rho</c>.
    /// </summary>
    public InputText? X { get; init; }

    /// <summary>
    /// The quantity to draw: a column, or a sum such as <c>ocp-crystal.cv + ocp-anharmonic.cv</c>.
    /// Default: the first result among the columns that were asked for, or <c>cv</c>; <c>T</c> for a melting curve.
    /// </summary>
    public InputText? Y { get; init; }

    /// <summary>The curves to draw. Default: one for each model.</summary>
    public IReadOnlyList<CurveOptions>? Curves { get; init; }

    /// <summary>
    /// Whether a panel shows how later curves differ from the first. Default: only with one curve for each model.
    /// </summary>
    public bool? Difference { get; init; }

    /// <summary>The title. Default: what the table is about.</summary>
    public string? Title { get; init; }

    /// <summary>The label of the vertical axis or colour bar. Default: the quantity's symbol and unit.</summary>
    public string? YLabel { get; init; }

    /// <summary>The scale of the vertical axis or colour bar. Default: log where the values span decades.</summary>
    public FigureScale? YScale { get; init; }

    /// <summary>The ends of the vertical axis or colour bar. Default: those of the values.</summary>
    public (double Low, double High)? YRange { get; init; }

    /// <summary>
    /// For a front end: where its user asked for the figure. Errors about the whole figure name that place.
    /// </summary>
    public InputText? Origin { get; init; }

    internal ConfigNode Place => ConfigNode.Of(Origin ?? "");

    internal EosInputException Error(string message) => Place.Error(message);

    internal void Check()
    {
        if (YRange is not (double low, double high))
        {
            return;
        }

        bool isInterval = low < high && double.IsFinite(high - low);
        if (!isInterval || (low <= 0 && YScale == FigureScale.Log))
        {
            throw Error("YRange must be (low, high), both positive on a log scale");
        }
    }
}
