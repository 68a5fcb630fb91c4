using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>The lines between a plain table's names and its rows: units, which may be a comment, and rules.</summary>
internal static class UnitsRow
{
    private static readonly string[] Quantities =
    [
        Roles.Density,
        Roles.Temperature,
        Roles.Pressure,
        Roles.Energy,
        Roles.Entropy,
    ];

    /// <summary>The layout with these lines as part of its header.</summary>
    public static Layout Take(Layout layout)
    {
        bool hasUnits = false;
        foreach (Line line in layout.LinesBelow.Where(line => !line.IsBlank))
        {
            if (IsRule(line))
            {
                layout = layout with { LastLineAbove = line.Number };
            }
            else if (!hasUnits && UnitsIn(line, layout) is { } units)
            {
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

    /// <summary>As in ";-;-;-" or "|---|:-:|".</summary>
    private static bool IsRule(Line line) => line.Bare.Any("-=–—".Contains) && line.Bare.All("-=–—+:|,;\" \t".Contains);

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
        if (!unit.Any(char.IsLetter) && !unit.Contains('%'))
        {
            return false;
        }

        IEnumerable<string> roles = column.Meaning is { } meaning ? [meaning.Role] : Quantities;
        return roles.Any(role => Units.Factor(role, unit) is not null);
    }
}
