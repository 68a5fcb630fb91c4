using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Models;
using static Eos.PhysicalConstants;

namespace Eos.Files.Input.Columns;

/// <summary>The units that an input column may have, with their factors to cgs.</summary>
internal static partial class Units
{
    public const string BoltzmannPerBaryon = "kB/baryon";
    public const string MolesPerGram = "mol/g";

    private const double ElectronVolt = 1.602176634e-12 / Boltzmann;

    private static readonly (string Spellings, double Factor)[] OfEnergies =
    [
        ("erg/g ergg-1 cm2/s2", 1),
        ("J/kg Jkg-1 m2/s2", 1e4),
    ];

    // Each unit's spellings, without blanks, brackets and signs of multiplication. The cgs unit comes first.
    private static readonly Dictionary<string, (string Spellings, double Factor)[]> ByRole = new()
    {
        [Roles.Density] = [("g/cm3 gcm-3 g/cc", 1), ("kg/m3 kgm-3", 1e-3)],
        [Roles.Temperature] =
        [
            ("K kelvin", 1),
            ("MK", 1e6),
            ("GK", 1e9),
            ("eV", ElectronVolt),
            ("keV", 1e3 * ElectronVolt),
            ("MeV", 1e6 * ElectronVolt),
        ],
        [Roles.Pressure] =
        [
            ("dyn/cm2 dyncm-2 dyne/cm2 erg/cm3 ergcm-3 Ba g/cms2", 1),
            ("Pa N/m2 J/m3", 10),
            ("GPa", 1e10),
            ("bar", 1e6),
            ("Mbar", 1e12),
        ],
        [Roles.Energy] = OfEnergies,
        [Roles.Enthalpy] = OfEnergies,
        [Roles.Entropy] =
        [
            ("erg/g/K erg/gK erg/K/g erg/Kg ergg-1K-1 ergK-1g-1", 1),
            ("J/kg/K J/kgK J/K/kg J/Kkg Jkg-1K-1 JK-1kg-1", 1e4),
            (BoltzmannPerBaryon, Boltzmann / AtomicMassUnit),
        ],
    };

    private static readonly (string Spellings, double Factor)[] OfFractions = [("1", 1), ("%", 0.01)];

    /// <summary>What turns a value in this unit into cgs; null if the role has no such unit.</summary>
    public static double? Factor(string role, string unit)
    {
        // As in "1e6 g/cm3" or "10^9 K".
        Match scaled = PowerOfTen().Match(unit);
        if (scaled.Success && NumberText.TryParse($"1e{scaled.Groups["exponent"]}", out double power))
        {
            return power * UnscaledFactor(role, scaled.Groups["unit"].Value);
        }

        return UnscaledFactor(role, unit);
    }

    public static string Cgs(string role) =>
        ByRole.TryGetValue(role, out (string, double)[]? units) ? FirstSpelling(units[0]) : "";

    public static string Allowed(string role) => string.Join(", ", Table(role).Select(FirstSpelling));

    private static double? UnscaledFactor(string role, string unit)
    {
        string plain = Simplified(unit);
        if (plain is "cgs" || plain.All(c => c == '-'))
        {
            return 1;
        }

        if (plain == MolesPerGram && !ByRole.ContainsKey(role))
        {
            return role == Roles.Neutrons ? 1 : Nuclides.Find(role)?.A;
        }

        foreach ((string spellings, double factor) in Table(role))
        {
            if (spellings.Split(' ').Any(spelling => IsSpelled(plain, spelling)))
            {
                return factor;
            }
        }

        return null;
    }

    /// <summary>Case is free, except that m is milli and M is mega.</summary>
    private static bool IsSpelled(string unit, string spelling) =>
        unit.Equals(spelling, StringComparison.OrdinalIgnoreCase) && (spelling[0] != 'M' || unit[0] == 'M');

    private static string Simplified(string unit)
    {
        IEnumerable<char> kept = unit.Where(c => !" ^*·.{}()[]$°".Contains(c));
        return string.Concat(kept.Select(AsAscii));
    }

    private static char AsAscii(char c) =>
        c switch
        {
            '³' => '3',
            '²' => '2',
            '¹' => '1',
            '⁻' or '−' => '-',
            _ => c,
        };

    private static string FirstSpelling((string Spellings, double Factor) unit) => unit.Spellings.Split(' ')[0];

    private static (string Spellings, double Factor)[] Table(string role) =>
        ByRole.GetValueOrDefault(role, OfFractions);

    [GeneratedRegex(
        @"^[\[( ]*(1(\.0*)?[eE]|10(\^|\*\*)[{(]?)(?<exponent>[-+]?[0-9]{1,2})[})]?[ *·]*(?<unit>[^0-9].*)\z"
    )]
    private static partial Regex PowerOfTen();
}
