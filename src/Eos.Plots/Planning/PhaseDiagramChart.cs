using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>The liquidus and the solidus of each model.</summary>
internal static class PhaseDiagramChart
{
    private static readonly string[] Unused =
    [
        nameof(FigureOptions.Kind),
        nameof(FigureOptions.X),
        nameof(FigureOptions.Y),
        nameof(FigureOptions.Curves),
        nameof(FigureOptions.Difference),
        .. FigureOptions.OfColours,
    ];

    public static Chart Of(ResultTable table, FigureOptions options)
    {
        options.RefuseTracks();
        TableSubject subject = table.Subject;
        List<Curve> curves = [];
        foreach ((int index, Model model) in subject.Models.Index())
        {
            string prefix = subject.Models.Count > 1 ? $"{model.Name}: " : "";
            curves.AddRange(Lines(table.OfModel(index), prefix, index, options.MarkFlags));
        }

        string first = Typography.Nuclide(subject.Species[0].Name);
        string second = Typography.Nuclide(subject.Species[1].Name);
        double density = subject.Axes.First(axis => axis.Column == "rho")[0];
        string matter = $"{first} and {second} at {Typography.Number(density)} g cm⁻³";
        string title = options.Title ?? $"{Titles.Names(subject.Models)}, {matter}";

        Column temperature = table.Columns.First(column => column.Name == "T");
        var x = new AxisStyle($"number fraction of {second}") { IsLog = false };
        if (options.XScale != FigureScale.Log)
        {
            x = x with { Range = (0, 1) };
        }

        AxisStyle y = AxisStyle.Of(temperature) with { IsLog = false };
        var panel = new CurvePanel(x.AsX(options), y.AsY(options), [.. curves]);
        return new(
            title,
            [
                [panel],
            ]
        )
        {
            Warnings = [.. options.Unused("a phase diagram", Unused)],
        };
    }

    /// <summary>The fractions may have been asked for in any order.</summary>
    private static Curve[] Lines(ResultTable rows, string prefix, int style, bool marksFlags)
    {
        int[] order = [.. Enumerable.Range(0, rows.Count).OrderBy(row => rows["x_liquid"][row])];
        double[] Sorted(string column) => [.. order.Select(row => rows[column][row])];

        double[] liquid = Sorted("x_liquid");
        double[] solid = Sorted("x_solid");
        double[] temperatures = Sorted("T");
        bool hasFlags = rows.Columns.Any(column => column.Kind == ColumnKind.Flags);
        var states = new PointStates(phases: null, hasFlags ? Sorted("flags") : null) { MarksFlags = marksFlags };

        var jumps = new CoexistenceJumps(liquid);
        int[] jumpsOfT = [.. jumps.In([.. temperatures.Select(temperature => Math.Log(temperature))])];

        var liquidus = new Curve($"{prefix}liquidus", liquid, temperatures, style) { States = states, Gaps = jumpsOfT };
        var solidus = new Curve($"{prefix}solidus", solid, temperatures, style, IsDotted: true)
        {
            States = states,
            Gaps = [.. jumpsOfT, .. jumps.In(solid)],
        };
        return [liquidus, solidus];
    }
}
