namespace Eos.Files.Input.Columns;

/// <summary>A star's enclosed mass or its radius, as it follows from a column.</summary>
/// <param name="Name">What users call it.</param>
/// <param name="Unit">The unit of the result.</param>
/// <param name="Column">The column that implies it.</param>
/// <param name="FromValue">Works it out. It is called once for each row, in their order.</param>
internal sealed record Coordinate(string Name, string Unit, FileColumn Column, Func<double, double> FromValue)
{
    public const string SolarMasses = "Msun";
    public const string SolarRadii = "Rsun";

    // The IAU's nominal values, with the G of CODATA 2018, as in MESA.
    public const double SolarMass = 1.9884098706980504e33;
    public const double SolarRadius = 6.957e10;

    /// <summary>Whether it is summed over the zones, which must then all be there, numbered from 1.</summary>
    public bool IsSummed { get; init; }

    /// <summary>The mass in M☉; null if there is no column of this name.</summary>
    public static Coordinate? Mass(FileColumn[] columns, string name, Func<double, double> toSolarMasses) =>
        Named(columns, name) is { } column ? new("mass", SolarMasses, column, toSolarMasses) : null;

    /// <summary>The radius in cm; null if there is no column of this name.</summary>
    public static Coordinate? Radius(FileColumn[] columns, string name, Func<double, double> toCentimetres) =>
        Named(columns, name) is { } column ? new("radius", "cm", column, toCentimetres) : null;

    private static FileColumn? Named(FileColumn[] columns, string name) =>
        Array.Find(columns, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
