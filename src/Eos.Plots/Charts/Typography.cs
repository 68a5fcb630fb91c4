using Eos.Common.Text;
using Eos.Models;
using Eos.Plots.Pages;

namespace Eos.Plots.Charts;

/// <summary>Symbols, numbers and units as a journal prints them.</summary>
internal static class Typography
{
    // A longer mixture would not fit in a title.
    private const int MostSpecies = 5;

    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["rho"] = "ρ",
        ["cv"] = "c_V",
        ["cp"] = "c_P",
        ["chi_T"] = "χ_T",
        ["chi_rho"] = "χ_ρ",
        ["chi_e"] = "χ_e",
        ["gamma1"] = "Γ_1",
        ["gamma3"] = "Γ_3",
        ["grad_ad"] = "(∂ln T/∂ln P)_S",
        ["sound_speed"] = "c_s",
        ["Gamma"] = "Γ",
        ["Tp_over_T"] = "η = T_p/T",
        ["latent_heat"] = "latent heat",
        ["density_contrast"] = "density contrast ρ_s/ρ_l − 1",
        ["solid_fraction"] = "solid fraction",
        ["r_s"] = "r_s",
        ["x_r"] = "x_r",
        ["n_e"] = "n_e",
        ["abar"] = "mean A",
        ["zbar"] = "mean Z",
        ["ye"] = "Y_e",
        ["phase_smooth"] = "smoothed phase",
        ["latent_dlnT"] = "latent T ∂S/∂ln T",
        ["latent_dlnrho"] = "latent T ∂S/∂ln ρ",
    };

    private static readonly Dictionary<string, string> Variables = new() { ["d_dlnrho"] = "ln ρ", ["d_dlnT"] = "ln T" };

    private static readonly Dictionary<string, string> OfSpecies = new()
    {
        ["mu"] = "μ",
        ["dF_dX"] = "∂F/∂X",
        ["dP_dX"] = "∂P/∂X",
        ["dU_dX"] = "∂U/∂X",
    };

    /// <summary>A column's symbol, in which an underscore lowers the letter after it.</summary>
    public static string Symbol(string column)
    {
        if (
            column.Split('.', 2) is [string family, string species]
            && OfSpecies.TryGetValue(family, out string? symbol)
        )
        {
            return $"{symbol}({Literal(Nuclide(species))})";
        }

        if (column.Split('.', 2) is [string slope, string of] && Variables.TryGetValue(slope, out string? variable))
        {
            string inner = Symbol(of);
            return inner.Contains(' ') ? $"∂({inner})/∂{variable}" : $"∂{inner}/∂{variable}";
        }

        return Symbols.GetValueOrDefault(column) ?? Literal(column);
    }

    /// <summary>A name as part of a label with subscripts, where two underscores stand for one that stays.</summary>
    public static string Literal(string name) => name.Replace("_", "__", StringComparison.Ordinal);

    /// <summary>2.5e6 becomes 2.5×10⁶.</summary>
    public static string Number(double value, int digits = 4)
    {
        // Tables write five digits out, which a journal does not.
        bool hasFiveDigits = Math.Abs(value) is >= 1e4 and < 1e5;
        string brief = hasFiveDigits ? $"{NumberText.Brief(value / 1e4, digits)}e4" : NumberText.Brief(value, digits);
        return Scientific(brief);
    }

    /// <summary>The same for a number that is written already.</summary>
    public static string Scientific(string number)
    {
        string plain = number.Replace('-', '−');
        return plain.Split('e') switch
        {
            ["1", string exponent] => $"10{Raised(exponent)}",
            ["−1", string exponent] => $"−10{Raised(exponent)}",
            [string mantissa, string exponent] => $"{mantissa}×10{Raised(exponent)}",
            _ => plain,
        };
    }

    public static string PowerOfTen(int exponent) =>
        exponent switch
        {
            0 => "1",
            1 => "10",
            _ => $"10{Raised($"{exponent}")}",
        };

    /// <summary>erg/g/K becomes erg g⁻¹ K⁻¹.</summary>
    public static string Unit(string unit)
    {
        if (unit is "Msun" or "Rsun")
        {
            return $"{unit[0]}_{PlotFont.Sun}";
        }

        string[] parts = unit.Split('/');
        IEnumerable<string> divisors = parts.Skip(1).Select(Reciprocal);
        return string.Join(' ', divisors.Prepend(parts[0]));
    }

    public static string WithUnit(string label, string unit) => unit == "" ? label : $"{label}  [{unit}]";

    /// <summary>c12 becomes ¹²C.</summary>
    public static string Nuclide(string name)
    {
        int firstDigit = name.AsSpan().IndexOfAnyInRange('0', '9');
        if (Nuclides.Find(name) is null || firstDigit <= 0)
        {
            return name;
        }

        string element = char.ToUpperInvariant(name[0]) + name[1..firstDigit];
        return Raised(name[firstDigit..]) + element;
    }

    /// <summary>0.6 ¹⁶O + 0.4 ¹²C + 10⁻⁴ of ⁴He by mass: the most abundant species, in that order.</summary>
    public static string Mixture(Composition composition)
    {
        if (composition.Species is [Species only])
        {
            return Nuclide(only.Name);
        }

        List<string> parts = [];
        IEnumerable<(Species Species, double Fraction)> all = composition.Species.Zip(composition.Fractions);
        foreach ((Species species, double fraction) in all.OrderByDescending(each => each.Fraction).Take(MostSpecies))
        {
            // A word keeps an exponent apart from the mass number.
            string share = Number(fraction, digits: 3);
            string link = char.IsAsciiDigit(share[^1]) ? " " : " of ";
            parts.Add($"{share}{link}{Nuclide(species.Name)}");
        }

        if (composition.Species.Count > MostSpecies)
        {
            parts.Add("…");
        }

        // The user may have given them by number, and a panel may show the solid's so.
        return $"{string.Join(" + ", parts)} by mass";
    }

    private static string Reciprocal(string unit) =>
        unit.Split('^') is [string name, string power] ? $"{name}⁻{Raised(power)}" : $"{unit}⁻¹";

    private static string Raised(string digits) => string.Concat(digits.Select(Raised));

    private static char Raised(char c) =>
        c switch
        {
            '−' or '-' => '⁻',
            >= '0' and <= '9' => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'],
            _ => c,
        };
}
