using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>
/// The phase diagram of two species: each model's liquidus and solidus, or other columns against the liquid's fraction.
/// </summary>
internal static class PhaseDiagramChart
{
    private static readonly string[] Unused =
    [
        nameof(FigureOptions.Kind),
        nameof(FigureOptions.X),
        nameof(FigureOptions.Curves),
        nameof(FigureOptions.Difference),
        .. FigureOptions.OfColours,
    ];

    // These depend on the liquid alone, and stay whole where the solid jumps.
    private static readonly string[] OfLiquid = ["x_liquid", "T", "Gamma"];

    public static Chart Of(ResultTable table, FigureOptions options)
    {
        options.RefuseTracks();
        TableSubject subject = table.Subject;
        List<string> warnings = [.. options.Unused("a phase diagram", Unused)];
        ConfigNode drawn = KnownColumns(ConfigNode.Of(options.Y ?? "T"), table, warnings);
        ConfigNode[] names = QuantityList.Split(drawn, options, isMap: false);
        Column[] quantities = [.. names.Select(name => table.Find(name))];
        if (options.Marks.Count > 0 && !quantities.Any(y => PhaseDiagramMarks.Quantities.Contains(y.Name)))
        {
            throw options.Error("marks are drawn on a panel of T or Gamma, and this plot has neither");
        }

        bool showsSolidus = quantities.Any(y => y.Name == "T");
        string fraction = $"number fraction of {Typography.Nuclide(subject.Species[1].Name)}";
        var x = new AxisStyle(showsSolidus ? fraction : $"{fraction} in the liquid") { IsLog = false };
        if (options.XScale != FigureScale.Log)
        {
            x = x with { Range = (0, 1) };
        }

        var marks = new PhaseDiagramMarks(subject, subject.Axes[0][0], options.Marks);
        List<Panel> panels = [];
        foreach (Column quantity in quantities)
        {
            AxisStyle y = AxisStyle.Of(quantity) with { IsLog = false };
            Curve[] curves = [.. CurvesOf(table, quantity.Name, showsSolidus, options.MarkFlags)];
            panels.Add(new CurvePanel(x.AsX(options), y.AsY(options), curves) { Marks = [.. marks.On(quantity.Name)] });
        }

        if (!showsSolidus && options.Marks.Any(set => set.Points.Any(point => point.LiquidFraction is null)))
        {
            warnings.Add("a mark without 'x_liquid' is drawn only on a panel of T");
        }

        return new(options.Title ?? Titles.OfPhaseDiagram(subject), [panels.ToArray()]) { Warnings = warnings };
    }

    /// <summary>Release 1.0 ignored y here. So that its studies still run, any other name is no error.</summary>
    private static ConfigNode KnownColumns(ConfigNode y, ResultTable table, List<string> warnings)
    {
        string[] columns = table.NamesOfNumbers();
        List<string> known = [];
        foreach (string name in y.Text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (Wording.InAnyCase(name, columns) is { } column)
            {
                known.Add(column);
            }
            else
            {
                warnings.Add($"a phase diagram leaves out of 'y' the {Wording.Unknown("column", name, columns)}");
            }
        }

        return y.Part(known is [] ? "T" : string.Join(',', known));
    }

    private static IEnumerable<Curve> CurvesOf(ResultTable table, string quantity, bool showsSolidus, bool marksFlags)
    {
        bool hasSeveral = table.Subject.Models.Count > 1;
        foreach ((int index, Model model) in table.Subject.Models.Index())
        {
            (Curve ofLiquid, Curve ofSolid) = Lines(table.OfModel(index), quantity, index, marksFlags);
            if (quantity == "T")
            {
                string prefix = hasSeveral ? $"{model.Name}: " : "";
                yield return ofLiquid with
                {
                    Label = $"{prefix}liquidus",
                };
                yield return ofSolid with
                {
                    Label = $"{prefix}solidus",
                };
            }
            else
            {
                // A liquidus in the legend has this curve's pen, and names the model already.
                yield return ofLiquid with
                {
                    Label = hasSeveral && !showsSolidus ? model.Name : "",
                };
            }
        }
    }

    /// <summary>The fractions may have been asked for in any order.</summary>
    private static (Curve OfLiquid, Curve OfSolid) Lines(ResultTable rows, string quantity, int style, bool marksFlags)
    {
        int[] order = [.. Enumerable.Range(0, rows.Count).OrderBy(row => rows["x_liquid"][row])];
        double[] Sorted(string column) => [.. order.Select(row => rows[column][row])];

        double[] liquid = Sorted("x_liquid");
        double[] solid = Sorted("x_solid");
        double[] values = Sorted(quantity);
        double[]? flags = rows.Has("flags") ? Sorted("flags") : null;
        var states = new PointStates(phases: null, flags) { MarksFlags = marksFlags };

        var jumps = new CoexistenceJumps(liquid);
        int[] jumpsOfT = [.. jumps.In([.. Sorted("T").Select(temperature => Math.Log(temperature))])];
        int[] allJumps = [.. jumpsOfT, .. jumps.In(solid)];

        int[] gaps = OfLiquid.Contains(quantity) ? jumpsOfT : allJumps;
        var ofLiquid = new Curve("", liquid, values, style) { States = states, Gaps = gaps };
        var ofSolid = new Curve("", solid, values, style, IsDotted: true) { States = states, Gaps = allJumps };
        return (ofLiquid, ofSolid);
    }
}
