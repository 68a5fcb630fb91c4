using Eos.Common.Text;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Columns;

/// <summary>Where semicolons part the fields, the point in 1.500 may well group thousands.</summary>
internal static class GroupingDoubts
{
    /// <summary>A warning if each point in the column's first rows may be such a mark; otherwise null.</summary>
    /// <exception cref="EosInputException">Another column shows that the decimal mark is the comma.</exception>
    public static string? About(Source source, Layout layout)
    {
        if (layout.Separator != ';' || source.Scale != Scale.Linear)
        {
            return null;
        }

        string[] withPoint = [.. layout.FirstFieldsOf(source.Column).Where(field => field.Contains('.'))];
        if (withPoint.Length == 0 || !withPoint.All(field => DigitGroups.MayBeOneGroup(field)))
        {
            return null;
        }

        string doubt = $"the point of {Wording.Quote(withPoint[0])} in {source.Column.Quoted} may group thousands";
        if (layout.FirstRows.SelectMany(row => row).FirstOrDefault(HasDecimalComma) is { } withComma)
        {
            throw layout.Error(
                $"{doubt}, since {Wording.Quote(withComma)} has a comma as its decimal mark; "
                    + "save the file with one mark and no grouping"
            );
        }

        return $"{layout.Opening.FileName}: {doubt}, and is read as a decimal point";
    }

    private static bool HasDecimalComma(string field) =>
        field.Contains(',') && NumberText.TryParse(field, out _, decimalComma: true);
}
