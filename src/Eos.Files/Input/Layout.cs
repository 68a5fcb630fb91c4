using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input;

/// <summary>What a format's reader learns from a header: what the columns are, and how the rows are written.</summary>
/// <param name="Format">The format's name, as it stands in a sentence.</param>
/// <param name="Opening">The file's first lines.</param>
/// <param name="Header">The line at which a fault of the header is reported.</param>
/// <param name="Columns">A row's columns, in their order.</param>
internal sealed record Layout(string Format, Opening Opening, Line Header, IReadOnlyList<FileColumn> Columns)
{
    /// <summary>The number of the last line above the rows.</summary>
    public long LastLineAbove { get; init; } = Header.Number;

    public char Separator { get; init; } = FieldSplitter.Blanks;

    public bool HasHeader { get; init; } = true;

    /// <summary>Whether the format fixes what its names mean. Otherwise a person chose them.</summary>
    public bool HasOwnNames { get; init; } = true;

    /// <summary>The unit of an entropy for which nobody gives one.</summary>
    public string EntropyUnit { get; init; } = "";

    /// <summary>How many rows the header says there are.</summary>
    public long? DeclaredRows { get; init; }

    /// <summary>
    /// Whether exactly those rows must follow. A blank line then ends them, and the rest is not read.
    /// </summary>
    public bool IsClosedBlock { get; init; }

    /// <summary>What the format writes in place of a fraction that is zero.</summary>
    public IReadOnlyList<string> ZeroMarks { get; init; } = [];

    /// <summary>The first fields that mark a row as no zone of the star, where it has no state.</summary>
    public IReadOnlyList<string> LabelsOfNoZone { get; init; } = [];

    /// <summary>What follows a row's number, and is no part of it.</summary>
    public char? LabelEnd { get; init; }

    /// <summary>Whether a row of short dashes was taken as one of units. It may be one of missing values.</summary>
    public bool HasRowOfDashes { get; init; }

    /// <summary>A warning about the header, if there is one.</summary>
    public string? Doubt { get; init; }

    public Coordinate? Mass { get; init; }

    public Coordinate? Radius { get; init; }

    /// <summary>The lines of the opening that follow the header.</summary>
    public IEnumerable<Line> LinesBelow => Opening.Lines.Where(line => line.Number > LastLineAbove);

    /// <summary>The fields of the first rows.</summary>
    public IEnumerable<string[]> FirstRows =>
        LinesBelow.Where(line => line.IsContent).Select(line => FieldSplitter.Cut(line.Text, Separator));

    /// <summary>The fields of the first row; none if there is no row.</summary>
    public string[] FirstRow => FirstRows.FirstOrDefault() ?? [];

    /// <summary>A column's fields in the first rows.</summary>
    public IEnumerable<string> FirstFieldsOf(FileColumn column) =>
        FirstRows.Where(row => column.Index < row.Length).Select(row => row[column.Index]);

    /// <summary>A column's largest number in the first rows; NaN if it has none.</summary>
    public double LargestIn(FileColumn column) =>
        FirstFieldsOf(column)
            .Select(field => NumberText.TryParse(field, out double value, decimalComma: true) ? value : double.NaN)
            .DefaultIfEmpty(double.NaN)
            .Max();

    public EosInputException Error(string message) => Opening.Error(Header, message);
}
