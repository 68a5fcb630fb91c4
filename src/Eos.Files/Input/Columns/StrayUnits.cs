using Eos.Common.Text;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Columns;

/// <summary>Spots a unit in the prose beside a header, as in "# T in keV". It is not read, so it must be said.</summary>
internal static class StrayUnits
{
    // How far from the header a remark is taken to be about the columns.
    private const int LinesNear = 5;

    /// <summary>A warning if a line near the header has another unit than the cgs that the source is read in.</summary>
    public static string? Doubt(Source source, Layout layout)
    {
        if (layout.HasOwnNames || source.Unit != "")
        {
            return null;
        }

        foreach (Line line in RemarksNearHeader(layout))
        {
            string[] words = line.Text.Split([' ', '\t', ',', ';', ':', '=', '[', ']', '(', ')']);
            if (Array.Find(words, word => IsOtherUnit(word.TrimEnd('.'), source.Role)) is { } unit)
            {
                return $"{layout.Opening.FileName}:{line.Number}: this line mentions {Wording.Quote(unit)}, "
                    + $"but {source.Column.Quoted} is read in {Units.Cgs(source.Role)}. "
                    + $"If that is its unit, write it in brackets after the name";
            }
        }

        return null;
    }

    private static IEnumerable<Line> RemarksNearHeader(Layout layout) =>
        layout.Opening.Filled.Where(line =>
            Math.Abs(line.Number - layout.Header.Number) <= LinesNear
            && (line.Number < layout.Header.Number || (line.Number > layout.LastLineAbove && line.IsComment))
        );

    private static bool IsOtherUnit(string word, string role) => Units.Factor(role, word) is not (null or 1);
}
