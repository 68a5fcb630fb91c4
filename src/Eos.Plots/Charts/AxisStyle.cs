using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Charts;

/// <summary>An axis. Its scale and range follow the data where they are left open.</summary>
internal sealed record AxisStyle(string Label)
{
    /// <summary>The unit, as it is printed.</summary>
    public string Unit { get; init; } = "";

    public bool? IsLog { get; init; }

    public (double Low, double High)? Range { get; init; }

    /// <summary>Whether an underscore lowers the letter after it, as it does in our own labels.</summary>
    public bool HasSubscripts { get; init; }

    /// <summary>Whether it shows functions of terms, whose 0 only says that a term is absent.</summary>
    public bool IsOfTerms { get; init; }

    /// <summary>Whether it shows a share of the matter, so that it is linear from 0 to 1 by default.</summary>
    public bool IsFraction { get; init; }

    /// <summary>What changes at 0, where that is what the axis is read for. It is then linear, and holds 0.</summary>
    public string? MeaningOfZero { get; init; }

    /// <summary>Whether flagged points may be left out of its range, where they would flatten the rest.</summary>
    public bool FavoursUnflagged { get; init; }

    /// <summary>Whether it is logarithmic on both sides of 0, and linear only close to it.</summary>
    public bool IsLogAboutZero { get; init; }

    /// <summary>Where the values stand for words: the word of 0, of 1, and so on.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    /// <summary>The label as a message has it.</summary>
    public string Quoted => Wording.Quote(HasSubscripts ? Label.Replace("__", "_", StringComparison.Ordinal) : Label);

    public static AxisStyle Of(Column column) =>
        new(LabelOf(column))
        {
            Unit = Typography.Unit(column.Unit),
            HasSubscripts = true,
            IsFraction = column.Name is "solid_fraction" or "phase_smooth",
            MeaningOfZero = column.Name == "density_contrast" ? "crystals float below this line" : null,

            // These depend on which solid forms, and a doubtful one can put them orders of magnitude off.
            FavoursUnflagged = column.Name is "density_contrast" or "latent_heat",
        };

    /// <summary>One axis for several quantities, which names each of them.</summary>
    public static AxisStyle Shared(IEnumerable<AxisStyle> axes, string separator)
    {
        AxisStyle[] all = [.. axes];
        AxisStyle first = all[0] with
        {
            HasSubscripts = all.All(axis => axis.HasSubscripts),
            IsFraction = all.All(axis => axis.IsFraction),
        };
        if (all.All(axis => axis.Unit == first.Unit))
        {
            return first with { Label = string.Join(separator, all.Select(axis => axis.Label).Distinct()) };
        }

        IEnumerable<string> withUnits = all.Select(axis => Typography.WithUnit(axis.Label, axis.Unit));
        return first with { Label = string.Join(separator, withUnits.Distinct()), Unit = "" };
    }

    /// <summary>This axis as the horizontal one, with what the caller chose for that.</summary>
    public AxisStyle AsX(FigureOptions options) => Chosen(options.XLabel, options.XScale, options.XRange);

    /// <summary>This axis as the vertical one of curves.</summary>
    public AxisStyle AsY(FigureOptions options) => Chosen(options.YLabel, options.YScale, options.YRange);

    /// <summary>This axis as a map's colour bar.</summary>
    public AxisStyle AsColour(FigureOptions options) =>
        Chosen(options.YLabel, options.ColourScale ?? options.YScale, options.ColourRange ?? options.YRange);

    /// <summary>Only its meaning tells whether a species' fraction in a phase is by mass or by number.</summary>
    private static string LabelOf(Column column) =>
        column.Name.Split('.', 2) is ["solid" or "x_solid" or "x_liquid", string species]
            ? Typography.Literal(
                column.Meaning.Replace(
                    " in the ",
                    $" of {Typography.Nuclide(species)} in the ",
                    StringComparison.Ordinal
                )
            )
            : Typography.Symbol(column.Name);

    private AxisStyle Chosen(string? label, FigureScale? scale, (double Low, double High)? range)
    {
        AxisStyle axis = this with { Range = range ?? Range };
        if (label is not null)
        {
            axis = axis with { Label = label, Unit = "", HasSubscripts = false };
        }

        if (scale is not null)
        {
            axis = axis with { IsLog = scale == FigureScale.Log };
        }

        return axis;
    }
}
