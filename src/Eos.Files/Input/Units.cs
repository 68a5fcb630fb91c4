using static Eos.PhysicalConstants;

namespace Eos.Files.Input;

/// <summary>The units that an input column may have, with their factors to cgs.</summary>
internal static class Units
{
    public const string BoltzmannPerBaryon = "kB/baryon";

    private const double ElectronVolt = 1.602176634e-12 / Boltzmann;

    private static readonly Dictionary<string, (string Spellings, double Factor)[]> ByRole = new()
    {
        ["rho"] = [("g/cm3 gcm-3 g/cc", 1), ("kg/m3 kgm-3", 1e-3)],
        ["T"] =
        [
            ("K kelvin", 1),
            ("MK", 1e6),
            ("GK", 1e9),
            ("eV", ElectronVolt),
            ("keV", 1e3 * ElectronVolt),
            ("MeV", 1e6 * ElectronVolt),
        ],
        ["P"] =
        [
            ("dyn/cm2 dyncm-2 dyne/cm2 erg/cm3 ergcm-3 Ba", 1),
            ("Pa", 10),
            ("GPa", 1e10),
            ("bar", 1e6),
            ("Mbar", 1e12),
        ],
        ["U"] = [("erg/g ergg-1", 1), ("J/kg Jkg-1", 1e4)],
        ["S"] =
        [
            ("erg/g/K erg/gK erg/K/g ergg-1K-1", 1),
            ("J/kg/K J/kgK Jkg-1K-1", 1e4),
            (BoltzmannPerBaryon, Boltzmann / AtomicMassUnit),
        ],
    };

    private static readonly (string Spellings, double Factor)[] OfFractions = [("1 -", 1), ("%", 0.01)];

    public static double? Factor(string role, string unit)
    {
        string plain = string.Concat(
            unit.Where(c => !" ^*·.{}()[]$".Contains(c))
                .Select(c =>
                    c switch
                    {
                        '³' => '3',
                        '²' => '2',
                        '¹' => '1',
                        '⁻' or '−' => '-',
                        _ => c,
                    }
                )
        );

        // Case is free, except that m is milli and M is mega.
        bool Matches(string spelling) =>
            plain.Equals(spelling, StringComparison.OrdinalIgnoreCase) && (spelling[0] != 'M' || plain[0] == 'M');
        return plain is "" or "cgs"
            ? 1
            : Table(role)
                .Where(entry => entry.Spellings.Split(' ').Any(Matches))
                .Select(entry => (double?)entry.Factor)
                .FirstOrDefault();
    }

    public static string Allowed(string role) =>
        string.Join(", ", Table(role).Select(entry => entry.Spellings.Split(' ')[0]));

    private static (string Spellings, double Factor)[] Table(string role) =>
        ByRole.GetValueOrDefault(role, OfFractions);
}
