namespace Eos.Files.Writers;

/// <summary>One column of a block of rows: numbers, or text.</summary>
internal readonly record struct Cells(ArraySegment<double> Numbers, ArraySegment<string> Texts);
