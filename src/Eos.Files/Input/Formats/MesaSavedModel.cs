using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A model that MESA saves (star/private/write_model.f90): lines of a name and a value, the names of the columns, and
/// the numbered zones from the surface inwards.
/// </summary>
internal static class MesaSavedModel
{
    public static Layout? Read(Opening opening)
    {
        if (opening.Find(line => line.IsContent && Value(line, "n_shells") is not null) is not { } shells)
        {
            return null;
        }

        Line header = opening.Find(line => line.Number > shells.Number && MesaText.IsNames(line) && IsHeader(line))
            ?? throw opening.Error(shells, "this MESA saved model has no line that names its columns, lnd and lnT");

        // A zone's number has no name in the header.
        FileColumn[] columns = FileColumn.Of(["zone", .. header.Words()], MesaText.MeaningOf);
        Line[] properties = [.. opening.Filled.Where(line => line.Number < header.Number)];
        return new("MESA saved model", opening, header, columns)
        {
            DeclaredRows = (long?)Value(shells, "n_shells"),
            IsClosedBlock = true,
            EntropyUnit = Units.BoltzmannPerBaryon,
            Mass = EnclosedMass(columns, properties),
            Radius = Coordinate.Radius(columns, "lnR", Math.Exp),
        };
    }

    /// <summary>Some properties are two words as well, as in net_name 'basic.net'.</summary>
    private static bool IsHeader(Line line) =>
        line.Words().Any(name => MesaText.MeaningOf(name)?.Role is Roles.Density or Roles.Temperature);

    /// <summary>The mass inside each zone's outer face, which is where its radius is given.</summary>
    private static Coordinate? EnclosedMass(FileColumn[] columns, Line[] properties)
    {
        double? Property(string name) =>
            properties.Select(line => Value(line, name)).FirstOrDefault(x => x is not null);

        if (Property("M/Msun") is not double total)
        {
            return null;
        }

        // dq is a share of the mass above the inner boundary. That is xmstar, in grams, if a core is cut out.
        double aboveCore = Property("xmstar") / Coordinate.SolarMass ?? total;
        double shareOutside = 0;
        double MassInside(double dq)
        {
            double mass = total - aboveCore * shareOutside;
            shareOutside += dq;
            return mass;
        }

        return Coordinate.Mass(columns, "dq", MassInside) is { } summed ? summed with { IsSummed = true } : null;
    }

    private static double? Value(Line line, string property)
    {
        bool isThatProperty = line.Bare.StartsWith(property, StringComparison.Ordinal);
        if (isThatProperty && line.Words() is [string name, string text, ..] && name == property)
        {
            return NumberText.TryParse(text, out double value) ? value : null;
        }

        return null;
    }
}
