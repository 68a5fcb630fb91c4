using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>A line of a plain table, read as its header.</summary>
internal sealed record Header(Line Line, char Separator, string[] Names)
{
    /// <summary>The number of its last line. A name in quotes may hold a line break.</summary>
    public long LastLine { get; init; } = Line.Number;
}
