using System.Runtime.InteropServices;
using Eos.Checks;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Models;
using Eos.Points;
using Eos.Sensitivities;
using Eos.Tables;
using static Eos.Native.Arguments;
using static Eos.Native.Failures;

namespace Eos.Native.Tables;

/// <summary>The functions of eos.h that compute a table. Each is one call of the library.</summary>
internal static unsafe class CalculationExports
{
    [UnmanagedCallersOnly]
    public static Status Tabulate(Request* request, nint points, nint* table) =>
        OnPoints(request, points, densityOnly: false, table, (asked, source) =>
            new(new Tabulation(asked.OnlyModel, source, asked.ForStates()).Run(null, asked.Cancellation))
        );

    [UnmanagedCallersOnly]
    public static Status Compare(Request* request, nint points, nint* table) =>
        OnPoints(request, points, densityOnly: false, table, (asked, source) =>
        {
            var comparison = new ModelComparison(asked.Models, source, asked.ForStates());
            ResultTable result = comparison.Run(null, asked.Cancellation);
            return new(result) { Report = string.Join('\n', comparison.Reports) };
        });

    [UnmanagedCallersOnly]
    public static Status Sensitivity(Request* request, nint points, nint* table) =>
        OnPoints(request, points, densityOnly: false, table, (asked, source) =>
        {
            var analysis = new SensitivityAnalysis(asked.OnlyModel, source, asked.ForStates());
            ResultTable result = analysis.Run(null, asked.Cancellation);
            return new(result) { Report = analysis.Report.ToString() };
        });

    [UnmanagedCallersOnly]
    public static Status Melt(Request* request, nint points, nint* table) =>
        OnPoints(request, points, densityOnly: true, table, (asked, source) =>
            new(Melting.OfZones(asked.Models, source, asked.ForMelting(), null, asked.Cancellation))
        );

    [UnmanagedCallersOnly]
    public static Status Freeze(Request* request, nint points, nint* table) =>
        OnPoints(request, points, densityOnly: true, table, (asked, source) =>
            new(Freezing.OfZones(asked.Models, source, asked.ForFreezing(), null, asked.Cancellation))
        );

    [UnmanagedCallersOnly]
    public static Status Diagram(
        Request* request,
        nint* nuclides,
        nuint nuclideCount,
        double density,
        double* x,
        nuint xCount,
        double* y,
        nuint yCount,
        nint* table
    ) =>
        Guard(() =>
        {
            ref nint handle = ref Output(table, "table");
            var asked = Request.At(request);
            ResultTable result = PhaseDiagram.Of(
                asked.Models,
                [.. Texts(nuclides, nuclideCount, "nuclides").Select(Nuclides.Parse)],
                density,
                x is null ? null : Axis.Of("x", Values(x, xCount, "x").ToArray()),
                y is null ? null : Axis.Of("y", Values(y, yCount, "y").ToArray()),
                asked.ForDiagram(),
                cancellation: asked.Cancellation
            );
            handle = Handles.Add(new Table(result));
        });

    [UnmanagedCallersOnly]
    public static Status Check(Request* request, nint* table) =>
        Guard(() =>
        {
            ref nint handle = ref Output(table, "table");
            var asked = Request.At(request);
            var report = CheckReport.OfModel(asked.OnlyModel, null, asked.Cancellation);
            handle = Handles.Add(new Table(report.ToTable()) { Report = report.ToString() });
        });

    private static Status OnPoints(
        Request* request,
        nint points,
        bool densityOnly,
        nint* table,
        Func<Request, PointSource, Table> compute
    ) =>
        Guard(() =>
        {
            ref nint handle = ref Output(table, "table");
            var asked = Request.At(request);
            PointSource source = Handles.Get<IPoints>(points).Open(densityOnly);
            using var file = source as IDisposable;
            handle = Handles.Add(compute(asked, source));
        });
}
