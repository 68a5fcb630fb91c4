using System.Globalization;
using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats.Plain;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// The header of AMReX and FLASH: the number of variables, then their names down the page. The rows begin with the
/// radius, which is neither named nor counted. All is in cgs.
/// </summary>
internal static partial class NameList
{
    /// <summary>The number in a line such as "number of variables = 7"; null for any other line.</summary>
    public static int? VariableCount(Line line) => CountIn(Variables().Match(line.Bare));

    /// <summary>The number in a line such as "npts = 100"; null for any other line.</summary>
    public static int? PointCount(Line line) => CountIn(Points().Match(line.Bare));

    /// <summary>The layout that the names under this line give; null if the line is only a table's title.</summary>
    public static Layout? Read(string format, Opening opening, Line countLine)
    {
        int count = VariableCount(countLine)!.Value;
        Line[] names = [.. opening.After(countLine).TakeWhile(line => !StartsWithNumber(line)).Take(count)];
        if (names.Length == 0 || names.Any(IsHeaderOfTable))
        {
            return null;
        }

        if (names.Length < count)
        {
            throw opening.Error(countLine, $"this {format} says it has {count} variables, and names {names.Length}");
        }

        FileColumn[] columns = FileColumn.Of(["radius", .. names.Select(line => line.Bare)], MeaningOf);
        columns[0] = columns[0] with { Unit = "cm" };

        // Such files are often written for Fortran's list input, which takes commas as well as blanks.
        bool hasCommas = opening.After(names[^1]).Where(line => line.IsContent).Take(2).Any(HasCommasBetweenFields);
        return new(format, opening, countLine, columns)
        {
            LastLineAbove = names[^1].Number,
            Separator = hasCommas ? ',' : FieldSplitter.Blanks,
        };

        bool HasCommasBetweenFields(Line row) => FieldSplitter.Cut(row.Text, ',').Length == columns.Length;
    }

    private static Meaning? MeaningOf(string name) =>
        name switch
        {
            "n" => new(Roles.Neutrons),
            "p" => new(Roles.Protons),
            "eint" => new(Roles.Energy),
            _ => UsualNames.IfCertain(name),
        };

    private static bool IsHeaderOfTable(Line line) =>
        HeaderNames
            .Readings(line.Bare)
            .Any(reading => reading.Names.Count(name => UsualNames.Of(name) is not null) > 1);

    private static bool StartsWithNumber(Line line) =>
        line.Words() is [string first, ..] && NumberText.TryParse(first.Split(',')[0], out _);

    private static int? CountIn(Match match) =>
        match.Success ? int.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"^(num|number)\s+of\s+variables\s*=\s*(?<count>[0-9]{1,9})(\s|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Variables();

    [GeneratedRegex(@"^(npts|number\s+of\s+points)\s*=\s*(?<count>[0-9]{1,9})(\s|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Points();
}
