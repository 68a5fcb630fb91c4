using System.Text.RegularExpressions;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats.Plain;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A stellar profile for Phantom (src/setup/readwrite_mesa.f90), in cgs. Its own files have each name in brackets, and
/// those that it writes have six fixed names.
/// </summary>
internal static partial class Phantom
{
    // Phantom also takes solar units, which it tells by their size. No star is this light in g, or this small in cm.
    private const double LeastMass = 1e23;
    private const double LeastRadius = 1e5;

    public static Layout? Read(Opening opening)
    {
        if (opening.Find(line => Names(line) is not null) is not { } header)
        {
            return null;
        }

        FileColumn[] columns = FileColumn.Of(Names(header)!, MeaningOf);
        var layout = new Layout("Phantom profile", opening, header, columns);

        // Phantom has no row of units, so a table with one only looks like its own.
        if (UnitsRow.Take(layout).Columns.Any(column => column.Unit != ""))
        {
            return null;
        }

        double gramsPerUnit = IsAllBelow(layout, "Mass", LeastMass) ? Coordinate.SolarMass : 1;
        double centimetresPerUnit = IsAllBelow(layout, "Radius", LeastRadius) ? Coordinate.SolarRadius : 1;
        return layout with
        {
            Mass = Coordinate.Mass(columns, "Mass", mass => mass * gramsPerUnit / Coordinate.SolarMass),
            Radius = Coordinate.Radius(columns, "Radius", radius => radius * centimetresPerUnit),
        };
    }

    private static string[]? Names(Line line)
    {
        if (line.Bare.StartsWith('[') && AllInBrackets().IsMatch(line.Bare))
        {
            const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
            return line.Bare.Split(['[', ']'], Tidy) is ["Mass", ..] inBrackets ? inBrackets : null;
        }

        string[] names = line.Bare.StartsWith("Mass ", StringComparison.Ordinal)
            ? HeaderNames.AtWideGaps(line.Bare)
            : [];
        return names is ["Mass", "Pressure", "Temperature", "Radius", "Density", "Eint", ..] ? names : null;
    }

    private static bool IsAllBelow(Layout layout, string name, double bound) =>
        layout.Columns.Where(column => column.Name == name).Any(column => layout.LargestIn(column) < bound);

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
