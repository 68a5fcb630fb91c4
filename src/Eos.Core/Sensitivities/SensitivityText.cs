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

    // The zones of a star's envelope differ only in the late digits of their mass.
    private const int KeptDigits = 8;
    private const int TermsOnALine = 3;

    // More would not fit across a terminal. The table has them all.
    private const int MostKeptColumns = 3;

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
        string[] kept = [.. ranked.Take(1).SelectMany(each => each.Kept.Keys).Take(MostKeptColumns)];
        string[] place = [.. kept, "rho", "T"];
        string[] head = isOnePoint
            ? [quantity, "value", "sensitivity", "error"]
            : [quantity, "value", "largest", "error", "median", $"largest at {place[0]}", .. place[1..], "flags there"];
        return AlignedText.Lines([head, .. ranked.Select(each => Row(each, kept)[..head.Length])], Indent);
    }

    private static string[] Row(Sensitivity sensitivity, string[] kept) =>
        [
            sensitivity.Coefficient,
            NumberText.Brief(sensitivity.Value),
            ReportText.Signed(sensitivity.Largest, Digits),
            NumberText.Brief(sensitivity.Error, 1),
            NumberText.Brief(sensitivity.Median, 2),
            .. kept.Select(name => Shortened(sensitivity.Kept[name])),
            NumberText.Brief(sensitivity.LargestAt.Density, Digits),
            NumberText.Brief(sensitivity.LargestAt.Temperature, Digits),
            FlagNames.Join(sensitivity.Flags),
        ];

    /// <summary>A whole number may be an identifier, and stays as it is.</summary>
    private static string Shortened(string kept) =>
        kept.Contains('.') && NumberText.TryParse(kept, out double number)
            ? NumberText.Brief(number, KeptDigits)
            : kept;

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
