using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Plots.Painting;
using Eos.Plots.Planning;
using Eos.Tables;

namespace Eos.Plots.Triangles;

/// <summary>Makes the chart of a phase diagram of three species.</summary>
internal static class TrianglePlan
{
    // More would not fit on a page.
    private const int MostPanels = 12;

    private static readonly string[] Unused =
    [
        nameof(FigureOptions.X),
        nameof(FigureOptions.Kind),
        nameof(FigureOptions.Curves),
        nameof(FigureOptions.Difference),
    ];

    public static TriangleChart Of(ResultTable table, FigureOptions options)
    {
        options.RefuseTracks();
        RefuseLogFractions(options);
        TableSubject subject = table.Subject;
        ResultTable[] ofEachModel = [.. subject.Models.Select((_, model) => table.OfModel(model))];
        Column[] quantities = Quantities(table, options);
        Liquidus[] models = [.. ofEachModel.Select(rows => new Liquidus(rows))];
        if (models[0].Facets is [])
        {
            throw options.Error("these liquids lie on one line, and a triangle needs several values of both x and y");
        }

        // The captions name several models.
        string title = options.Title ?? (models.Length > 1 ? Titles.MatterOf(subject) : Titles.OfPhaseDiagram(subject));
        TriangleAxis x = AxisOf(subject.Species[1], models[0].Liquids.Select(liquid => liquid.X));
        TriangleAxis y = AxisOf(subject.Species[2], models[0].Liquids.Select(liquid => liquid.Y));
        RefuseRangeBeyondTriangle("x-range", options.XRange, x, options);
        RefuseRangeBeyondTriangle("y-range", options.YRange, y, options);
        return new(title, models, [.. quantities.Select(quantity => InColour(quantity, ofEachModel, options))])
        {
            First = AxisOf(subject.Species[0], [0, 1]),
            X = x with { Style = x.Style.AsX(options) },
            Y = y with { Style = y.Style.AsY(options) },
            MarksFlags = options.MarkFlags,
            Warnings = [.. options.Unused("a triangle", Unused)],
        };
    }

    private static Column[] Quantities(ResultTable table, FigureOptions options)
    {
        ConfigNode y = options.Y is null ? options.Place.Part("T") : ConfigNode.Of(options.Y);
        ConfigNode[] names = QuantityList.Split(y, sharesLabelOrRange: options.ColourRange is not null);
        Column[] quantities = [.. names.Select(name => table.Find(name))];
        int panels = quantities.Length * table.Subject.Models.Count;
        if (panels > MostPanels)
        {
            throw options.Error(
                $"each model and quantity gets a triangle, and {MostPanels} is the most; found {panels}"
            );
        }

        return quantities;
    }

    private static TriangleAxis AxisOf(Species species, IEnumerable<double> fractions)
    {
        // A list of steps may miss 1 by rounding.
        double highest = fractions.Max() > 1 - AxisScale.Slack ? 1 : fractions.Max();
        string name = Typography.Nuclide(species.Name);
        return new(name, new($"number fraction of {name}") { IsLog = false, Range = (fractions.Min(), highest) });
    }

    private static TriangleQuantity InColour(Column column, ResultTable[] ofEachModel, FigureOptions options)
    {
        AxisStyle colour = AxisStyle.Of(column) with { Range = options.ColourRange };
        bool holdsZero = colour.MeaningOfZero is not null && colour.Range is null or { Low: <= 0, High: >= 0 };
        if (holdsZero)
        {
            colour = colour with { IsLog = false, IsLogAboutZero = options.ColourScale != FigureScale.Linear };
        }
        else if (options.ColourScale is { } scale)
        {
            colour = colour with { IsLog = scale == FigureScale.Log };
        }

        return new(colour, [.. ofEachModel.Select(rows => rows[column.Name].ToArray())])
        {
            FollowsSolid = column.Name is not ("T" or "Gamma"),
        };
    }

    private static void RefuseLogFractions(FigureOptions options)
    {
        if (options.XScale == FigureScale.Log || options.YScale == FigureScale.Log)
        {
            throw options.Error(
                "a triangle's x and y are number fractions, on linear axes; the scale of its colours is 'colour-scale'"
            );
        }
    }

    private static void RefuseRangeBeyondTriangle(
        string key,
        (double Low, double High)? range,
        TriangleAxis axis,
        FigureOptions options
    )
    {
        if (range is { Low: < 0 } or { High: > 1 })
        {
            throw options.Error(
                $"on a triangle '{key}' is the number fraction of {Wording.Printable(axis.Species)}, from 0 to 1; "
                    + "the range of its colours is 'colour-range'"
            );
        }
    }
}
