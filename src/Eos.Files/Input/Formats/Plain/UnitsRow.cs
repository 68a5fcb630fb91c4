using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>
/// The lines between a plain table's names and its rows: units, which may be a comment, types and rules.
/// </summary>
internal static class UnitsRow
{
    private static readonly string[] Quantities =
    [
        Roles.Density,
        Roles.Temperature,
        Roles.Pressure,
        Roles.Energy,
        Roles.Entropy,
        Roles.Enthalpy,
    ];

    /// <summary>The layout with these lines as part of its header.</summary>
    public static Layout Take(Layout layout)
    {
        long lastLineOfNames = layout.LastLineAbove;
        bool hasUnits = false;
        foreach (Line line in layout.LinesBelow.Where(line => !line.IsBlank))
        {
            if (LineKinds.IsRule(line.Bare) || IsRowOfTypes(line, layout))
            {
                layout = layout with { LastLineAbove = line.Number };
            }
            else if (LineKinds.IsDashes(line.Bare) && layout.LastLineAbove == lastLineOfNames)
            {
                layout = layout with { LastLineAbove = line.Number, HasRowOfDashes = true };
            }
            else if (!hasUnits && UnitsIn(line, layout) is { } units)
            {
                RequireClearOwners(units, line, layout);
                hasUnits = true;
                FileColumn WithUnit(FileColumn column) =>
                    column with
                    {
                        Unit = units.ElementAtOrDefault(column.Index) ?? "",
                    };
                layout = layout with { LastLineAbove = line.Number, Columns = [.. layout.Columns.Select(WithUnit)] };
            }
            else
            {
                break;
            }
        }

        return layout;
    }

    private static bool IsRowOfTypes(Line line, Layout layout) =>
        HeaderNames.At(line.Bare, layout.Separator).Where(word => word != "").ToArray() is [_, _, ..] words
        && words.All(DataTypes.IsName);

    /// <summary>
    /// Between blanks, a column without a unit leaves no trace, and the later units slip to the left.
    /// </summary>
    private static void RequireClearOwners(string[] units, Line line, Layout layout)
    {
        bool IsAstray(string unit, FileColumn column) =>
            Quantities.Any(role => IsUnitOf(role, unit)) && !(column.Meaning is { } its && IsUnitOf(its.Role, unit));
        bool MayNeedUnit(FileColumn column) => column.Meaning is null || Quantities.Contains(column.Meaning.Role);

        bool mayHaveSlipped =
            layout.Separator == FieldSplitter.Blanks && layout.Columns.Skip(units.Length).Any(MayNeedUnit);
        if (mayHaveSlipped && units.Zip(layout.Columns, IsAstray).Contains(true))
        {
            throw layout.Opening.Error(
                line,
                $"there are {Wording.Count(units.Length, "unit")} for {layout.Columns.Count} columns, so it is not "
                    + "clear whose they are; write - under a column that has none"
            );
        }
    }

    private static string[]? UnitsIn(Line line, Layout layout)
    {
        string text = line.IsComment ? line.Bare : line.Text;
        string[] units = HeaderNames.At(text, layout.Separator);

        // A unit may hold blanks, as "g cm-3" does.
        bool needsWideGaps = layout.Separator == FieldSplitter.Blanks && units.Length > layout.Columns.Count;
        if (needsWideGaps)
        {
            units = HeaderNames.AtWideGaps(text);
        }

        bool hasNumber = units.Any(unit => unit != "1" && NumberField.IsNumber(unit));
        if (units.Length > layout.Columns.Count || hasNumber)
        {
            return null;
        }

        bool hasKnownUnit = units.Index().Any(unit => IsUnitOf(layout.Columns[unit.Index], unit.Item));

        // Unknown units must be refused. As a bad row they could be passed over, and the numbers misread.
        bool looksLikeUnits = line.IsContent && units.Any(LooksLikeUnit);
        return hasKnownUnit || looksLikeUnits ? units : null;
    }

    /// <summary>As "[F]" and "lb/ft3" do, and "N/A" does not.</summary>
    private static bool LooksLikeUnit(string text) =>
        text is ['[' or '(', ..] || (text.Contains('/') && text is [not '#', .., '2' or '3' or '²' or '³']);

    /// <summary>A column whose name says nothing may yet be mapped, so any quantity's unit counts there.</summary>
    private static bool IsUnitOf(FileColumn column, string unit)
    {
        IEnumerable<string> roles = column.Meaning is { } meaning ? [meaning.Role] : Quantities;
        return roles.Any(role => IsUnitOf(role, unit));
    }

    private static bool IsUnitOf(string role, string unit) =>
        (unit.Any(char.IsLetter) || unit.Contains('%')) && Units.Factor(role, unit) is not null;
}
