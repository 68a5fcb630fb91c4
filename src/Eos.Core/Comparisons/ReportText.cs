using Eos.Common.Text;

namespace Eos.Comparisons;

/// <summary>A comparison's report in words.</summary>
internal static class ReportText
{
    private const string Indent = "  ";

    public static string Of(ComparisonReport report)
    {
        string[] lines =
        [
            $"{report.Other} against {report.First}, on {Wording.Count(report.Points, "point")}",
            "",
            .. Settings(report),
            "",
            .. Differences(report),
            "",
            .. Phases(report),
        ];
        return string.Join('\n', lines.Select(Wording.Printable));
    }

    public static string Signed(double value, int digits = 3) =>
        (value > 0 ? "+" : "") + NumberText.Brief(value, digits);

    private static string[] Settings(ComparisonReport report)
    {
        if (report.Settings.Count == 0)
        {
            return [$"{Indent}The models are the same."];
        }

        string[] head = ["setting", report.First, report.Other];
        IEnumerable<string[]> rows = report.Settings.Select(setting =>
            new[] { setting.Key, setting.First, setting.Other }
        );
        return AlignedText.Lines([head, .. rows], Indent);
    }

    private static List<string> Differences(ComparisonReport report)
    {
        string[] head = ["relative difference", "largest", "median", "largest at rho", "T", "caused by"];
        List<string> lines = [.. AlignedText.Lines([head, .. report.Differences.Select(Row)], Indent)];
        foreach (Difference difference in report.Differences.Where(difference => difference.Unmatched > 0))
        {
            string points = Wording.Count(difference.Unmatched, "point");
            lines.Add($"{Indent}{difference.Quantity} exists in only one model at {points}.");
        }

        return lines;
    }

    public static IEnumerable<string> Phases(ComparisonReport report)
    {
        if (report.PhaseDisagreements.Count == 0)
        {
            yield return $"{Indent}The phases agree at every point.";
        }

        foreach (PhaseDisagreement region in report.PhaseDisagreements)
        {
            string phases = $"{region.Liquid} is liquid and {region.Solid} solid";
            string box = $"rho {Span(region.Density)} g/cm³, T {Span(region.Temperature)} K";
            yield return $"{Indent}The phases disagree: {phases} at {Wording.Count(region.Points, "point")}, {box}.";
        }
    }

    private static string[] Row(Difference difference)
    {
        if (difference.LargestAt is not { } place)
        {
            return [difference.Quantity, "0", "0"];
        }

        return
        [
            difference.Quantity,
            Signed(difference.Largest),
            NumberText.Brief(difference.Median, 2),
            NumberText.Brief(place.Density, 4),
            NumberText.Brief(place.Temperature, 4),
            difference.Cause ?? "",
        ];
    }

    private static string Span(Interval range)
    {
        string low = NumberText.Brief(range.Low, 4);
        return range.Low == range.High ? low : $"{low} to {NumberText.Brief(range.High, 4)}";
    }
}
