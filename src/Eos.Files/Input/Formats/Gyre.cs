using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// A model for GYRE, as MESA writes it (GYRE's manual, "MESA File Format"). A line with the number of points, the
/// mass, radius and luminosity, and the version; then rows without names, in cgs. It has no composition.
/// </summary>
internal static class Gyre
{
    private const string FirstVersion = "1";
    private const string Opacity = "kappa kappa_T kappa_rho";
    private const string Burning = "eps eps_T eps_rho";
    private const string State = "L_r P T rho nabla N2";

    // The versions are written as a hundred times their number.
    private static readonly Dictionary<string, string> NamesByVersion = new()
    {
        [FirstVersion] = $"k r w {State} c_V c_P chi_T chi_rho {Opacity} {Burning}",
        ["19"] = $"k r w {State} Gamma_1 nabla_ad upsilon_T {Opacity} {Burning} Omega",
        ["100"] = $"k r M_r {State} Gamma_1 nabla_ad upsilon_T {Opacity} {Burning} Omega",
        ["101"] = $"k r M_r {State} Gamma_1 nabla_ad upsilon_T {Opacity} {Burning} Omega",
        ["120"] = $"k r M_r {State} Gamma_1 nabla_ad upsilon_T {Opacity} {Burning} eps_grav Omega",
    };

    // Every version has at least these.
    private const int FewestColumns = 19;

    public static Layout? Read(Opening opening)
    {
        if (opening.Filled.Where(line => line.IsContent).Take(2).ToArray() is not [Line header, Line firstRow])
        {
            return null;
        }

        string[] fields = header.Words();
        double[] numbers = [.. fields.Select(field => NumberText.TryParse(field, out double x) ? x : double.NaN)];
        bool isHeader =
            numbers is [double count, _, _, _, ..] and { Length: 4 or 5 }
            && double.IsInteger(count)
            && numbers.All(double.IsFinite);
        if (!isHeader || firstRow.Words().Length < FewestColumns || !NumberField.IsNumber(firstRow.Words()[0]))
        {
            return null;
        }

        string version = fields.Length == 5 ? fields[4] : FirstVersion;
        if (!NamesByVersion.TryGetValue(version, out string? names))
        {
            throw opening.Error(
                header,
                $"this GYRE model has the version {Wording.Quote(version)}; Eos reads 19, 100, 101, 120 and the first"
            );
        }

        double starMass = numbers[1] / Coordinate.SolarMass;
        FileColumn[] columns = FileColumn.Of(names.Split(' '), UsualNames.IfCertain);
        return new("GYRE model", opening, header, columns)
        {
            DeclaredRows = (long)numbers[0],

            // The early versions have w = M_r/(M − M_r).
            Mass = Coordinate.Mass(columns, "M_r", grams => grams / Coordinate.SolarMass)
                ?? Coordinate.Mass(columns, "w", w => starMass * w / (1 + w)),
            Radius = Coordinate.Radius(columns, "r", centimetres => centimetres),
        };
    }
}
