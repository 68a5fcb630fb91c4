using Eos.Common.Text;

namespace Eos.Comparisons;

/// <summary>A scan's report in words: a row for each value of the number, and a column for each quantity.</summary>
internal static class ScanText
{
    private const string Indent = "  ";
    private const int ValueDigits = 7;

    // More would not fit across a terminal, so further quantities get a table of their own.
    private const int QuantitiesSideBySide = 7;

    public static string Of(ScanReport report)
    {
        ComparisonReport first = report.Reports[0];
        List<string> lines =
        [
            $"{Wording.Count(report.Scan.Steps, "value")} of {report.Scan.Key}, "
                + $"on {Wording.Count(first.Points, "point")}",
        ];
        lines.AddRange(Tables(report.Scan, report.AtOnlyPoint.Select(each => ValueCells(each.Key, each.Value))));
        if (first.Differences.Count > 0)
        {
            string measure = first.Points == 1 ? "Relative difference" : "Largest relative difference";
            lines.AddRange(["", $"{Indent}{measure} from {first.First}:"]);
            lines.AddRange(Tables(report.Scan, first.Differences.Select((_, q) => DifferenceCells(report, q))));
        }

        lines.Add("");
        lines.AddRange(report.Reports.SelectMany(Unmatched));
        ComparisonReport[] disagreeing = [.. report.Reports.Where(each => each.PhaseDisagreements.Count > 0)];
        lines.AddRange(disagreeing.DefaultIfEmpty(first).SelectMany(ReportText.Phases));
        return string.Join('\n', lines.Select(Wording.Printable));
    }

    private static string[] ValueCells(string quantity, double[] values) =>
        [quantity, .. values.Select(value => NumberText.Brief(value, ValueDigits))];

    private static string[] DifferenceCells(ScanReport report, int quantity)
    {
        Difference[] later = [.. report.Reports.Select(each => each.Differences[quantity])];
        string Cell(Difference difference) =>
            difference.Unmatched == report.Reports[0].Points ? "NaN" : ReportText.Signed(difference.Largest);
        return [later[0].Quantity, "0", .. later.Select(Cell)];
    }

    private static IEnumerable<string> Unmatched(ComparisonReport report)
    {
        long most = report.Differences.Select(difference => difference.Unmatched).DefaultIfEmpty().Max();
        if (most > 0)
        {
            string points = Wording.Count(most, "point");
            yield return $"{Indent}Only one of {report.First} and {report.Other} has values at {points}.";
        }
    }

    /// <summary>Each column is its head, and then a cell for each model.</summary>
    private static IEnumerable<string> Tables(Scan scan, IEnumerable<string[]> columns)
    {
        List<string[]> leading =
        [
            [scan.Key, .. scan.Values.Select(NumberText.Exact)],
        ];
        if (scan.OtherSettings[0] != "")
        {
            leading.Add(["with", .. scan.OtherSettings]);
        }

        // The rows of one combination of the other settings stand together.
        IEnumerable<int> models = Enumerable.Range(0, scan.Values.Count);
        IEnumerable<int> grouped = models.GroupBy(model => scan.OtherSettings[model]).SelectMany(group => group);
        int[] rows = [0, .. grouped.Select(model => model + 1)];
        foreach (string[][] some in columns.Chunk(QuantitiesSideBySide))
        {
            yield return "";
            string[] Cells(int row) => [.. leading.Concat(some).Select(column => column[row])];
            foreach (string line in AlignedText.Lines(rows.Select(Cells), Indent))
            {
                yield return line;
            }
        }
    }
}
