using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Columns;

/// <summary>
/// Spots signs that a column which is read in cgs has another unit. They are not read, so must be said.
/// </summary>
internal static partial class UnitDoubts
{
    // How far from the header a remark is taken to be about the columns.
    private const int LinesNear = 5;

    // An entropy is about 1e8 erg/g/K, and a few k per baryon.
    private const double LargestEntropyPerBaryon = 1e3;

    /// <summary>A warning, or null.</summary>
    public static string? About(Source source, Layout layout)
    {
        if (source.Unit != "")
        {
            return null;
        }

        string? sign = InRemark(source, layout) ?? InName(source, layout) ?? InSize(source, layout);
        return sign is null
            ? null
            : $"{layout.Opening.FileName}:{sign}, but {source.Column.Quoted} is read in {Units.Cgs(source.Role)}. "
                + "Write its unit in brackets after its name, in the file or on the left side of --map";
    }

    /// <summary>The first word of the line that is a unit of the role, other than that of cgs; or null.</summary>
    public static string? OtherUnitIn(Line line, string role) =>
        line
            .Text.Split([' ', '\t', ',', ';', ':', '=', '|', '[', ']', '(', ')'])
            .FirstOrDefault(word => IsOtherUnit(word.TrimEnd('.'), role));

    /// <summary>As in "# T in keV".</summary>
    private static string? InRemark(Source source, Layout layout)
    {
        foreach (Line line in RemarksNearHeader(layout))
        {
            if ((OtherUnitIn(line, source.Role) ?? UnitStatedFor(source, line)) is { } unit)
            {
                return $"{line.Number}: this line mentions {Wording.Quote(unit)}";
            }
        }

        return null;
    }

    /// <summary>As in "rho in units of 1e6 g/cm3" and "density in fm^-3", which hold no unit that is known.</summary>
    private static string? UnitStatedFor(Source source, Line line)
    {
        string[] names = [source.Column.ShortName, source.Role, Roles.InWords(source.Role)];
        return NameInUnit()
            .Matches(line.Text)
            .Where(match => names.Contains(match.Groups["name"].Value, StringComparer.OrdinalIgnoreCase))
            .Select(match => match.Groups["unit"].Value.TrimEnd('.'))
            .FirstOrDefault(unit => Units.Factor(source.Role, unit) != 1);
    }

    /// <summary>As in T_eV and rho_kg_m3.</summary>
    private static string? InName(Source source, Layout layout)
    {
        string[] parts = source.Column.ShortName.Split('_');
        string? unit = Enumerable
            .Range(1, parts.Length - 1)
            .Select(first => string.Join('/', parts[first..]))
            .FirstOrDefault(ending => IsOtherUnit(ending, source.Role));
        return unit is null ? null : $"{layout.Header.Number}: a name ends in {Wording.Quote(unit)}";
    }

    private static string? InSize(Source source, Layout layout)
    {
        bool isSmallEntropy =
            source.Role == Roles.Entropy && source.ToCgs(layout.LargestIn(source.Column)) < LargestEntropyPerBaryon;
        return isSmallEntropy
            ? $"{layout.Header.Number}: the entropy is as small as one in {Units.BoltzmannPerBaryon}"
            : null;
    }

    private static IEnumerable<Line> RemarksNearHeader(Layout layout) =>
        layout.Opening.Filled.Where(line =>
            Math.Abs(line.Number - layout.Header.Number) <= LinesNear
            && (line.Number < layout.Header.Number || (line.Number > layout.LastLineAbove && line.IsComment))
        );

    private static bool IsOtherUnit(string word, string role) => Units.Factor(role, word) is not (null or 1);

    // The unit must hold a digit or a stroke, so that "rho in the core" is none.
    [GeneratedRegex(@"\b(?<name>\w{1,40}) (is )?in (units of )?(?<unit>[^\s,;)]{0,20}[0-9/][^\s,;)]{0,20})")]
    private static partial Regex NameInUnit();
}
