using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Host.Cli;

namespace Eos.Host.Commands;

/// <summary>A comparison's report in words.</summary>
internal static class ReportPrinter
{
    private const string Indent = "  ";

    public static void Print(ComparisonReport report, Terminal terminal)
    {
        terminal.Print($"{report.Other.Name} against {report.First.Name}, on {Wording.Count(report.Points, "point")}");
        terminal.Print();
        PrintSettings(report, terminal);
        terminal.Print();
        PrintDifferences(report, terminal);
        terminal.Print();
        PrintPhases(report, terminal);
        terminal.Print();
    }

    private static void PrintSettings(ComparisonReport report, Terminal terminal)
    {
        if (report.Settings.Count == 0)
        {
            terminal.Print($"{Indent}The models are the same.");
            return;
        }

        string[] head = ["setting", report.First.Name, report.Other.Name];
        IEnumerable<string[]> rows = report.Settings.Select(setting =>
            new[] { setting.Key, setting.First, setting.Other }
        );
        terminal.PrintAligned([head, .. rows], Indent);
    }

    private static void PrintDifferences(ComparisonReport report, Terminal terminal)
    {
        string[] head = ["relative difference", "largest", "median", "largest at rho", "T", "caused by"];
        terminal.PrintAligned([head, .. report.Differences.Select(Row)], Indent);
        foreach (Difference difference in report.Differences.Where(difference => difference.Unmatched > 0))
        {
            string points = Wording.Count(difference.Unmatched, "point");
            terminal.Print($"{Indent}{difference.Quantity} exists in only one model at {points}.");
        }
    }

    private static void PrintPhases(ComparisonReport report, Terminal terminal)
    {
        if (report.PhaseDisagreements.Count == 0)
        {
            terminal.Print($"{Indent}The phases agree at every point.");
        }

        foreach (PhaseDisagreement region in report.PhaseDisagreements)
        {
            string phases = $"{region.Liquid.Name} is liquid and {region.Solid.Name} solid";
            string box = $"rho {Span(region.Density)} g/cm³, T {Span(region.Temperature)} K";
            terminal.Print($"{Indent}The phases disagree: {phases} at {Wording.Count(region.Points, "point")}, {box}.");
        }
    }

    private static string[] Row(Difference difference)
    {
        if (difference.LargestAt is not { } place)
        {
            return [difference.Quantity, "0", "0"];
        }

        string sign = difference.Largest > 0 ? "+" : "";
        return
        [
            difference.Quantity,
            sign + NumberText.Brief(difference.Largest, 3),
            NumberText.Brief(difference.Median, 2),
            NumberText.Brief(place.Density, 4),
            NumberText.Brief(place.Temperature, 4),
            difference.Cause ?? "",
        ];
    }

    private static string Span((double Low, double High) range)
    {
        string low = NumberText.Brief(range.Low, 4);
        return range.Low == range.High ? low : $"{low} to {NumberText.Brief(range.High, 4)}";
    }
}
