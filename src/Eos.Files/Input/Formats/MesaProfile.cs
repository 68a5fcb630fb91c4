using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A MESA profile (star/private/profile.f90): a preamble of names over their values, then the names of the columns
/// and a row for each zone.
/// </summary>
internal static class MesaProfile
{
    public static Layout? Read(Opening opening)
    {
        if (opening.Find(line => HasZoneCount(line) && MesaText.IsNames(line)) is not { } names)
        {
            return null;
        }

        // A history has a column num_zones too, but then rows follow it, and no second line of names.
        Line[] below = [.. opening.After(names).Where(line => line.IsContent).Take(3)];
        if (below is not [Line values, _, ..])
        {
            return null;
        }

        Line header = below.Length > 2 && MesaText.IsCounting(below[1]) ? below[2] : below[1];
        Dictionary<string, double> preamble = Preamble(names, values);
        if (!MesaText.IsNames(header) || !preamble.TryGetValue("num_zones", out double zones))
        {
            return null;
        }

        FileColumn[] columns = [.. FileColumn.Of(header.Words(), MesaText.MeaningOf).Select(WithUnit)];
        return new("MESA profile", opening, header, columns)
        {
            DeclaredRows = (long)zones,
            EntropyUnit = Units.BoltzmannPerBaryon,
            Mass = EnclosedMass(columns, preamble),
            Radius = Radius(columns, preamble),
        };
    }

    private static bool HasZoneCount(Line line) =>
        line.Text.Contains("num_zones", StringComparison.Ordinal) && line.Words().Contains("num_zones");

    private static Dictionary<string, double> Preamble(Line names, Line values)
    {
        Dictionary<string, double> numbers = [];
        foreach ((string name, string text) in names.Words().Zip(values.Words()))
        {
            if (NumberText.TryParse(text, out double value))
            {
                numbers[name] = value;
            }
        }

        return numbers;
    }

    private static FileColumn WithUnit(FileColumn column) =>
        column.Name switch
        {
            "mass" => column with { Unit = Coordinate.SolarMasses },
            "radius" => column with { Unit = Coordinate.SolarRadii },
            _ => column,
        };

    private static Coordinate? EnclosedMass(FileColumn[] columns, Dictionary<string, double> preamble)
    {
        double solarMass = preamble.GetValueOrDefault("msun", Coordinate.SolarMass);

        // q is a share of the mass above the inner boundary. That is the centre, unless the preamble says otherwise.
        double core = preamble.GetValueOrDefault("M_center") / solarMass;
        Coordinate? fromShare = preamble.TryGetValue("star_mass", out double total)
            ? Coordinate.Mass(columns, "q", share => core + share * (total - core))
            : null;
        return Coordinate.Mass(columns, "mass_grams", grams => grams / solarMass)
            ?? Coordinate.Mass(columns, "logM", log => Math.Pow(10, log))
            ?? Coordinate.Mass(columns, "log_mass", log => Math.Pow(10, log))
            ?? fromShare;
    }

    private static Coordinate? Radius(FileColumn[] columns, Dictionary<string, double> preamble)
    {
        double solarRadius = preamble.GetValueOrDefault("rsun", Coordinate.SolarRadius);
        return Coordinate.Radius(columns, "radius_cm", centimetres => centimetres)
            ?? Coordinate.Radius(columns, "radius_km", kilometres => 1e5 * kilometres)
            ?? Coordinate.Radius(columns, "logR_cm", log => Math.Pow(10, log))
            ?? Coordinate.Radius(columns, "logR", log => solarRadius * Math.Pow(10, log));
    }
}
