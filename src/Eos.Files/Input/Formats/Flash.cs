using System.Globalization;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A one-dimensional model for FLASH: a title, a <see cref="NameList"/>, and perhaps the number of rows.
/// </summary>
internal static class Flash
{
    public static Layout? Read(Opening opening)
    {
        if (opening.Find(line => line.IsContent && NameList.VariableCount(line) is not null) is not { } countLine)
        {
            return null;
        }

        if (NameList.Read("FLASH 1-D model", opening, countLine) is not { } layout)
        {
            return null;
        }

        foreach (Line next in layout.LinesBelow.Where(line => line.IsContent).Take(1))
        {
            if (long.TryParse(next.Bare, NumberStyles.None, CultureInfo.InvariantCulture, out long rows))
            {
                return layout with { DeclaredRows = rows, LastLineAbove = next.Number };
            }
        }

        return layout;
    }
}
