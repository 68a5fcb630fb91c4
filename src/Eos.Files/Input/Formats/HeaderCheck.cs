using Eos.Common.Text;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>Where the rows all have one length and the header another, the fault is the header's.</summary>
internal static class HeaderCheck
{
    public static void RequireToFitRows(Layout layout)
    {
        int names = layout.Columns.Count;
        var splitter = new FieldSplitter(layout.Separator);
        int? commonLength = null;
        foreach (Line row in Rows(layout))
        {
            // The empty fields at a row's end may be columns, or may be padding.
            int filled = FieldSplitter.Cut(row.Text, layout.Separator).Length;
            bool isWhole = splitter.Split(row.Text);
            bool fits = filled <= names && names <= splitter.Fields.Count;
            if (!isWhole || fits || filled != (commonLength ?? filled))
            {
                return;
            }

            commonLength = filled;
        }

        if (commonLength is int fields)
        {
            throw layout.Error(
                $"the header of this {layout.Format} has {Wording.Count(names, "column")}, "
                    + $"and the rows have {Wording.Count(fields, "field")}{Advice(layout, fields)}"
            );
        }
    }

    /// <summary>What may have gone wrong in a row with this many fields, as the end of a sentence.</summary>
    public static string Advice(Layout layout, int fields)
    {
        bool hasMoreFields = fields > layout.Columns.Count;
        return (layout.Separator, hasMoreFields) switch
        {
            (',', true) => "; if commas are also decimal marks, save the file with semicolons between fields",
            (_, true) when !layout.HasOwnNames && fields == layout.Columns.Count + 1 =>
                "; if the first column is an index without a name, give it one",
            (FieldSplitter.Blanks, false) when !layout.HasOwnNames =>
                "; a name with a blank in it needs quotes, or two blanks on each side",
            _ => "",
        };
    }

    private static IEnumerable<Line> Rows(Layout layout)
    {
        IEnumerable<Line> below = layout.LinesBelow.SkipWhile(line => line.IsBlank);
        return below.TakeWhile(line => !(layout.IsClosedBlock && line.IsBlank)).Where(line => line.IsContent);
    }
}
