using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats.Plain;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A model as KEPLER exports it. Its names hold blanks, and stand at least two blanks apart. A row of units may follow
/// them.
/// </summary>
internal static class Kepler
{
    private const string Density = "cell density";

    public static Layout? Read(Opening opening)
    {
        if (opening.Find(IsHeader) is not { } header)
        {
            return null;
        }

        Line[] unitRows = [.. opening.After(header).Take(1).Where(line => line.Words() is ["unit", ..])];

        foreach (Line row in unitRows)
        {
            RequireCgs(row, opening);
        }

        // KEPLER's "mol fraction" is the abundance Y = X/A.
        bool isInMoles = unitRows.Any(line => line.Text.Contains("mol fraction", StringComparison.Ordinal));
        string fractionUnit = isInMoles ? Units.MolesPerGram : "";
        FileColumn[] columns = FileColumn.Of(HeaderNames.AtWideGaps(header.Bare), name =>
            MeaningOf(name, fractionUnit)
        );
        return new("Kepler model", opening, header, columns)
        {
            LastLineAbove = unitRows is [Line units] ? units.Number : header.Number,
            EntropyUnit = Units.BoltzmannPerBaryon,
            ZeroMarks = ["-", "---"],
            LabelEnd = ':',

            // These rows hold the inner boundary and the mass that has been lost.
            LabelsOfNoZone = ["0", "wind"],
            Mass = Coordinate.Mass(columns, "cell outer total mass", grams => grams / Coordinate.SolarMass),
            Radius = Coordinate.Radius(columns, "cell outer radius", centimetres => centimetres),
        };
    }

    private static void RequireCgs(Line units, Opening opening)
    {
        string[] roles = [Roles.Density, Roles.Temperature, Roles.Pressure, Roles.Energy];
        if (
            roles.Select(role => UnitDoubts.OtherUnitIn(units, role)).FirstOrDefault(unit => unit is not null) is
            { } other
        )
        {
            throw opening.Error(units, $"a Kepler model is in cgs, and this one has the unit {Wording.Quote(other)}");
        }
    }

    private static bool IsHeader(Line line) =>
        line.Text.Contains(Density, StringComparison.Ordinal)
        && HeaderNames.AtWideGaps(line.Bare) is [not Density, ..] names
        && names.Contains(Density);

    private static Meaning? MeaningOf(string name, string fractionUnit) =>
        name switch
        {
            Density => new(Roles.Density),
            "cell temperature" => new(Roles.Temperature),
            "cell pressure" => new(Roles.Pressure),
            "cell specific energy" or "cell spec. int. energy" => new(Roles.Energy),
            "cell specific entropy" => new(Roles.Entropy, Unit: Units.BoltzmannPerBaryon),
            _ => SpeciesNames.Of(name) is { } species ? species with { Unit = fractionUnit } : null,
        };
}
