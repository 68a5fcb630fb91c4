using System.Text.RegularExpressions;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A stellar profile for Phantom (src/setup/readwrite_mesa.f90). Each name stands in brackets, and all is in cgs.
/// </summary>
internal static partial class Phantom
{
    public static Layout? Read(Opening opening)
    {
        if (opening.Find(IsHeader) is not { } header)
        {
            return null;
        }

        FileColumn[] columns = FileColumn.Of(Names(header), MeaningOf);
        return new("Phantom profile", opening, header, columns)
        {
            Mass = Coordinate.Mass(columns, "Mass", grams => grams / Coordinate.SolarMass),
            Radius = Coordinate.Radius(columns, "Radius", centimetres => centimetres),
        };
    }

    private static bool IsHeader(Line line) =>
        line.Bare.StartsWith('[') && AllInBrackets().IsMatch(line.Bare) && Names(line) is ["Mass", ..];

    private static string[] Names(Line header) =>
        header.Bare.Split(['[', ']'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static Meaning? MeaningOf(string name) =>
        name switch
        {
            "E_internal" or "E_int" or "Eint" => new(Roles.Energy),
            "Xfrac" => new(Roles.Hydrogen),
            "Yfrac" => new(Roles.Helium),
            _ => UsualNames.IfCertain(name),
        };

    [GeneratedRegex(@"^(\[[^\[\]]+\]\s*){2,}\z")]
    private static partial Regex AllInBrackets();
}
