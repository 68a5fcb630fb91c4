using Eos.Common.Text;
using Eos.Models;

namespace Eos.Host.Plots;

/// <summary>Numbers and units as a journal prints them.</summary>
internal static class Typography
{
    public static string Number(double value, int digits = 4) =>
        NumberText.Brief(value, digits).Replace('-', '−').Split('e') switch
        {
            ["1", string exponent] => $"10{Raised(exponent)}",
            ["−1", string exponent] => $"−10{Raised(exponent)}",
            [string mantissa, string exponent] => $"{mantissa}×10{Raised(exponent)}",
            var plain => plain[0],
        };

    public static string PowerOfTen(int exponent) =>
        exponent switch
        {
            0 => "1",
            1 => "10",
            _ => $"10{Raised($"{exponent}".Replace('-', '−'))}",
        };

    /// <summary>erg/g/K becomes erg g⁻¹ K⁻¹.</summary>
    public static string Unit(string unit) =>
        string.Join(
            ' ',
            unit.Split('/')
                .Select(
                    (part, i) =>
                        i == 0 ? part
                        : part.Split('^') is [var name, var power] ? $"{name}⁻{Raised(power)}"
                        : $"{part}⁻¹"
                )
        );

    /// <summary>c12 becomes ¹²C.</summary>
    public static string Nuclide(Species species) =>
        Nuclides.Find(species.Name) is not null
        && species.Name.AsSpan().IndexOfAnyInRange('0', '9') is > 0 and int digits
            ? $"{Raised(species.Name[digits..])}{char.ToUpperInvariant(species.Name[0])}{species.Name[1..digits]}"
            : species.Name;

    public static string Mixture(Composition composition) =>
        composition.Species is [Species only]
            ? Nuclide(only)
            : string.Join(
                " + ",
                composition
                    .Species.Zip(composition.Fractions, (species, x) => $"{Number(x, digits: 3)} {Nuclide(species)}")
                    .Take(5)
            ) + (composition.Species.Count > 5 ? " + …" : "");

    private static string Raised(string digits) =>
        string.Concat(
            digits.Select(c =>
                c == '−' ? '⁻'
                : char.IsAsciiDigit(c) ? "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']
                : c
            )
        );
}
