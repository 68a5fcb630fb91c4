using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>FGONG is recognised only to be refused by name: each of its zones runs over many lines.</summary>
internal static class Fgong
{
    private const int TitleLines = 4;

    // The format's versions are 200, 210, 250, 300 and 1300.
    private static readonly string[] Versions = ["200", "210", "250", "300", "1300"];

    public static void Refuse(Opening opening)
    {
        // After the titles stand the numbers of zones, constants and variables, and the version.
        bool hasSizes =
            opening.Lines.Count > TitleLines
            && opening.Lines[TitleLines].Words() is [_, "15", "25" or "30" or "40", string version]
            && Versions.Contains(version);
        if (hasSizes)
        {
            throw opening.Error(
                "this is an FGONG model, which Eos does not read. Use the same star's MESA profile or GYRE file"
            );
        }
    }
}
