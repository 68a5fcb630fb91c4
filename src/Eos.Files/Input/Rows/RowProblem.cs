namespace Eos.Files.Input.Rows;

/// <summary>A problem in a row, and the index of the column that it is in, if any.</summary>
internal sealed record RowProblem(int? Column, string Message);
