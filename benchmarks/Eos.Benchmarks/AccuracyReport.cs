using Eos.Evaluation;
using Eos.Tests.Reference;

namespace Eos.Benchmarks;

/// <summary>The worst and median difference from each table in tests/reference.</summary>
internal static class AccuracyReport
{
    public static void Print()
    {
        VectorWidth width = BoundModel.BestWidth;
        Console.WriteLine("| reference | values | worst | median |\n|---|---|---|---|");
        Row(
            "many-digit terms",
            ReferenceTables.Terms(width, id => TermCatalog.Standard.Terms.Any(term => term.Id == id)),
            value => value.Error / Math.Max(Math.Abs(value.Expected), 1e-4)
        );
        Row("many-digit models", ReferenceTables.Models(width), value => value.Relative);
        foreach (
            IGrouping<string, Comparison> column in ReferenceTables
                .Eip(width)
                .GroupBy(value => value.Column)
                .Where(column => column.Key != "phase")
        )
        {
            Row($"EIP, {column.Key}", column, value => value.Relative);
        }

        Row("Skye", ReferenceTables.Skye(width), value => value.Error / (1 + Math.Abs(value.Expected)));
    }

    private static void Row(string title, IEnumerable<Comparison> values, Func<Comparison, double> measure)
    {
        double[] errors = [.. values.Where(value => value.Column != "phase").Select(measure).Order()];
        Console.WriteLine($"| {title} | {errors.Length} | {errors[^1]:0.0e0} | {errors[errors.Length / 2]:0.0e0} |");
    }
}
