namespace Eos.Files.Input.Text;

/// <summary>The first lines of a file, which hold its header. They tell its format.</summary>
internal sealed class Opening
{
    // The rows that follow the longest header are needed too, to check it against them.
    private const int MostLines = InputLimits.LinesAboveData + 20;

    /// <exception cref="EosInputException">The file is empty, or is not text.</exception>
    public Opening(LineReader reader)
    {
        FileName = reader.Name;
        List<Line> lines = [];
        long characters = 0;
        while (lines.Count < MostLines && characters < InputLimits.CharactersAboveData)
        {
            if (!reader.TryRead(out ReadOnlySpan<char> text))
            {
                break;
            }

            lines.Add(new(reader.Number, text.ToString()));
            characters += text.Length;
        }

        Lines = lines;
        Filled = [.. lines.Where(line => !line.IsBlank)];
        if (Filled.Length == 0)
        {
            throw Error("the file is empty");
        }
    }

    /// <summary>What messages call the file.</summary>
    public string FileName { get; }

    public IReadOnlyList<Line> Lines { get; }

    /// <summary>The lines that are not blank. There is at least one.</summary>
    public Line[] Filled { get; }

    /// <summary>The lines after this one that are not blank.</summary>
    public IEnumerable<Line> After(Line line) => Filled.Where(later => later.Number > line.Number);

    /// <summary>The first line that is not blank and passes the test, or null.</summary>
    public Line? Find(Predicate<Line> isWanted)
    {
        int index = Array.FindIndex(Filled, isWanted);
        return index < 0 ? null : Filled[index];
    }

    public EosInputException Error(string message) => new($"{FileName}: {message}");

    public EosInputException Error(Line line, string message) => new($"{FileName}:{line.Number}: {message}");
}
