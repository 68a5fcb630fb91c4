using Eos.Evaluation;
using Eos.Tests.Reference;

namespace Eos.Benchmarks;

/// <summary>The worst and median difference from each table in tests/reference.</summary>
internal static class AccuracyReport
{
    // A term crosses zero here and there, so smaller values are measured against this.
    private const double SmallestTermScale = 1e-4;

    public static void Print()
    {
        VectorWidth width = BoundModel.BestWidth;
        Console.WriteLine("| reference | values | worst | median |\n|---|---|---|---|");
        PrintRow("many-digit terms", ReferenceTables.Terms(width, IsStandard), TermError);
        PrintRow("many-digit models", ReferenceTables.Models(width), value => value.Relative);
        PrintRow("many-digit variants", ReferenceTables.Terms(width, IsStandard, "coefficients.csv"), TermError);
        PrintRow("many-digit stellar2026", ReferenceTables.Models(width, "stellar2026.csv"), value => value.Relative);
        PrintSlopes([.. ReferenceTables.Models(width, "slopes.csv")]);

        var eipColumns = ReferenceTables.Eip(width).Where(IsNumber).GroupBy(value => value.Column);
        foreach (IGrouping<string, Comparison> column in eipColumns)
        {
            PrintRow($"EIP, {column.Key}", column, value => value.Relative);
        }

        PrintRow("Skye", ReferenceTables.Skye(width), value => value.Error / (1 + Math.Abs(value.Expected)));
    }

    private static void PrintSlopes(Comparison[] values)
    {
        Dictionary<(string, string), double> expected = values.ToDictionary(v => (v.Row, v.Column), v => v.Expected);
        double Scale(Comparison slope) =>
            Math.Abs(slope.Expected) + Math.Abs(expected[(slope.Row, slope.Column.Split('.')[1])]);
        PrintRow("many-digit derivatives", values.Where(v => v.Column.Contains('.')), slope =>
            slope.Error / Scale(slope)
        );
    }

    private static bool IsStandard(string id) => TermCatalog.Standard.Terms.Any(term => term.Id == id);

    private static bool IsNumber(Comparison value) => value.Column != "phase";

    private static double TermError(Comparison value) =>
        value.Error / Math.Max(Math.Abs(value.Expected), SmallestTermScale);

    private static void PrintRow(string title, IEnumerable<Comparison> values, Func<Comparison, double> measure)
    {
        double[] errors = [.. values.Where(IsNumber).Select(measure).Order()];
        double worst = errors[^1];
        double median = errors[errors.Length / 2];
        Console.WriteLine($"| {title} | {errors.Length} | {worst:0.0e0} | {median:0.0e0} |");
    }
}
