using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Evaluation;
using Eos.Inversion;

namespace Eos.Sensitivities;

/// <summary>A report of sensitivities in words.</summary>
internal static class SensitivityText
{
    private const string Indent = "  ";
    private const int Digits = 4;
    private const int TermsOnALine = 3;

    public static string Of(SensitivityReport report)
    {
        string held = string.Join(" and ", report.Given.Columns());
        List<string> lines =
        [
            $"∂ln(quantity)/∂ln(coefficient) in {report.Model} at constant {held}, "
                + $"on {Wording.Count(report.Points, "point")}",
        ];
        foreach (IGrouping<string, Sensitivity> ranked in report.Ranking.GroupBy(each => each.Quantity))
        {
            lines.Add("");
            lines.AddRange(Table(ranked.Key, [.. ranked.Where(each => !each.IsNegligible)], report.Points == 1));
            lines.AddRange(Negligible([.. ranked.Where(each => each.IsNegligible)]));
        }

        if (report.Remarks.Count > 0)
        {
            lines.Add("");
            lines.AddRange(report.Remarks.Select(remark => Indent + remark));
        }

        return string.Join('\n', lines.Select(Wording.Printable));
    }

    private static string[] Table(string quantity, Sensitivity[] ranked, bool isOnePoint)
    {
        string[] head = isOnePoint
            ? [quantity, "value", "sensitivity", "error"]
            : [quantity, "value", "largest", "error", "median", "largest at rho", "T", "flags there"];
        return AlignedText.Lines([head, .. ranked.Select(each => Row(each)[..head.Length])], Indent);
    }

    private static string[] Row(Sensitivity sensitivity) =>
        [
            sensitivity.Coefficient,
            NumberText.Brief(sensitivity.Value),
            ReportText.Signed(sensitivity.Largest, Digits),
            NumberText.Brief(sensitivity.Error, 1),
            NumberText.Brief(sensitivity.Median, 2),
            NumberText.Brief(sensitivity.LargestAt.Density, Digits),
            NumberText.Brief(sensitivity.LargestAt.Temperature, Digits),
            FlagNames.Join(sensitivity.Flags),
        ];

    private static IEnumerable<string> Negligible(Sensitivity[] negligible)
    {
        if (negligible.Length > 0)
        {
            yield return $"{Indent}No effect above rounding:";
        }

        IEnumerable<string[]> keys = negligible.Select(each => each.Coefficient.Split('.', 2));
        IEnumerable<string> terms =
            from key in keys
            group key[1] by key[0] into names
            select $"{names.Key} ({string.Join(", ", names)})";
        foreach (string[] some in terms.Chunk(TermsOnALine))
        {
            yield return $"{Indent}{Indent}{string.Join("  ", some)}";
        }
    }
}
