using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>Astropy's ECSV (APE 6): comments of YAML that describe the columns, above an ordinary table.</summary>
internal static class Ecsv
{
    public static Layout? Read(Opening opening)
    {
        Line signature = opening.Filled[0];
        if (!signature.IsComment || !signature.Bare.StartsWith("ECSV", StringComparison.Ordinal))
        {
            return null;
        }

        Line header = opening.Find(line => line.IsContent)
            ?? throw opening.Error(signature, "this ECSV table has no line of names under its description");
        ConfigNode description = YamlReader.Read(DescriptionOfColumns(opening, header), opening.FileName);
        List<ConfigNode> described = description["datatype"]?.Items
            ?? throw opening.Error(signature, "this ECSV table does not describe its columns: it has no 'datatype'");
        char separator = description["delimiter"]?.Scalar is [char only] ? only : FieldSplitter.Blanks;

        string[] names = FieldSplitter.Cut(header.Text, separator);
        if (!names.SequenceEqual(described.Select(column => column["name"]?.Scalar)))
        {
            throw opening.Error(header, $"the names {Wording.Quote(header.Text)} are not those under 'datatype'");
        }

        FileColumn WithUnit(FileColumn column) => column with { Unit = described[column.Index]["unit"]?.Scalar ?? "" };
        FileColumn[] columns = [.. FileColumn.Of(names, UsualNames.Of).Select(WithUnit)];
        return new("table in ECSV", opening, header, columns) { Separator = separator, HasOwnNames = false };
    }

    /// <summary>
    /// The YAML of the two keys that matter. The rest may hold any object of Python's, so it is left out. Its lines
    /// stay, empty, so that a message gives the file's own line.
    /// </summary>
    private static string DescriptionOfColumns(Opening opening, Line header)
    {
        List<string> yaml = [];
        bool isWanted = false;
        foreach (Line line in opening.Lines.TakeWhile(line => line.Number < header.Number))
        {
            string text = line.Text.TrimStart('\uFEFF') is ['#', ' ', .. var rest] ? rest : "";
            bool startsKey = text is [char first, ..] && char.IsAsciiLetter(first);
            if (startsKey)
            {
                isWanted = text.Split(':')[0] is "datatype" or "delimiter";
            }

            yaml.Add(isWanted ? text : "");
        }

        return string.Join('\n', yaml);
    }
}
