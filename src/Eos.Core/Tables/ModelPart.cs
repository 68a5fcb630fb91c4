namespace Eos.Tables;

/// <summary>Finds one model's cells in a table of several, whichever columns have been selected.</summary>
internal static class ModelPart
{
    /// <summary>In a table with one model's rows after another's, the column that tells them apart.</summary>
    public static readonly Column NameColumn = new("model", kind: ColumnKind.Text);

    public static IEnumerable<Cells> Of(Cells[] table, TableSubject subject, int model)
    {
        if (subject.Models.Count == 1)
        {
            return table;
        }

        return subject.Kind == TableKind.Comparison
            ? FromSideBySide(table, model)
            : FromStacked(table, model, subject.Models.Count);
    }

    private static IEnumerable<Cells> FromSideBySide(Cells[] table, int model)
    {
        Cells[] own = Array.FindAll(table, cells => cells.Column.Owner is null || cells.Column.Owner == model);
        HashSet<string> computed = [.. own.Where(cells => !cells.IsText).Select(cells => cells.Column.PlainName)];
        foreach (Cells cells in own)
        {
            Column alone = cells.IsText
                ? cells.Column.KeptBeside(computed)
                : cells.Column with
                {
                    Name = cells.Column.PlainName,
                    Owner = null,
                };
            yield return cells with
            {
                Column = alone,
            };
        }
    }

    private static IEnumerable<Cells> FromStacked(Cells[] table, int model, int models)
    {
        foreach (Cells cells in table.Where(cells => cells.Column != NameColumn))
        {
            int rows = cells.Count / models;
            yield return cells.Slice(model * rows, rows);
        }
    }
}
