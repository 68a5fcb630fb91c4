using System.Runtime.InteropServices;
using Eos.Models;
using static Eos.Native.Arguments;
using static Eos.Native.Failures;

namespace Eos.Native.Tables;

/// <summary>The functions of eos.h that make what a calculation takes: its points, and a way to stop it.</summary>
internal static unsafe class PointExports
{
    [UnmanagedCallersOnly]
    public static Status MakePoints(
        Given given,
        nuint count,
        double* first,
        double* second,
        nint* nuclides,
        nuint nuclideCount,
        double* fractions,
        nuint fractionCount,
        nint* points
    ) =>
        Guard(() =>
        {
            ref nint handle = ref Output(points, "points");
            var copy = new ArrayPoints(
                given,
                [.. Values(first, count, "first")],
                [.. Optional(second, count, "second")],
                [.. Texts(nuclides, nuclideCount, "nuclides").Select(Nuclides.Parse)],
                [.. Values(fractions, fractionCount, "fractions")]
            );
            handle = Handles.Add(copy);
        });

    [UnmanagedCallersOnly]
    public static Status ReadPoints(nint path, nint* options, nuint count, nint* points) =>
        Guard(() =>
        {
            ref nint handle = ref Output(points, "points");
            handle = Handles.Add(new FilePoints(Text(path, "path"), Texts(options, count, "options")));
        });

    [UnmanagedCallersOnly]
    public static Status ClosePoints(nint points) => Guard(() => Handles.Close<IPoints>(points));

    // A source without a timer holds nothing that needs disposing of, and a calculation may still be reading it.
    [UnmanagedCallersOnly]
    public static Status MakeStop(nint* stop) =>
        Guard(() => Output(stop, "stop") = Handles.Add(new CancellationTokenSource()));

    [UnmanagedCallersOnly]
    public static Status RequestStop(nint stop) => Guard(() => Handles.Get<CancellationTokenSource>(stop).Cancel());

    [UnmanagedCallersOnly]
    public static Status CloseStop(nint stop) => Guard(() => Handles.Close<CancellationTokenSource>(stop));
}
