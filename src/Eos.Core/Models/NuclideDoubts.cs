namespace Eos.Models;

/// <summary>
/// Spots a nuclide that is more likely a slip of the pen than matter of a star: c21 for c12, or n20 for ne20.
/// </summary>
internal static class NuclideDoubts
{
    // The distance from the valley of stability, in charge, that passes without a word. It takes in the nuclei of
    // burning and of electron capture (ni56, o20, cr60), and stops short of n20.
    private const double UsualDistance = 2;
    private const double UsualShareOfCharge = 0.2;

    // Even the heaviest known nuclei lie within this distance.
    private const double GreatestDistance = 10;

    /// <summary>A warning, or null. A species whose charge or mass was given outright is taken as meant.</summary>
    public static string? About(Species species)
    {
        bool isNamedNuclide = Nuclides.Find(species.Name) is { } named && named.Z == species.Z && named.A == species.A;
        if (!isNamedNuclide || IsUsual(species))
        {
            return null;
        }

        string doubt = $"{species.Name} (Z = {species.Z}, A = {species.A}) is far from any stable isotope";
        Species? meant = Slips(species).FirstOrDefault(IsUsual);
        return meant is null ? doubt : $"{doubt}. Did you mean {meant.Name}?";
    }

    private static bool IsUsual(Species species)
    {
        // The lightest nuclei are all near the valley, but these fall apart at once.
        if (species is { Z: 1, A: > 3 } or { Z: 2, A: 2 } or { Z: 3, A: < 6 } or { A: 5 })
        {
            return false;
        }

        // The most bound charge at this mass, by the semi-empirical mass formula.
        double stableCharge = species.A / (1.98 + 0.015 * Math.Pow(species.A, 2.0 / 3));
        double allowed = Math.Clamp(UsualShareOfCharge * stableCharge, UsualDistance, GreatestDistance);
        return Math.Abs(species.Z - stableCharge) <= allowed;
    }

    /// <summary>The nuclides named like this one, but for the order of the digits or the second letter.</summary>
    private static IEnumerable<Species> Slips(Species species)
    {
        string name = Nuclides.Parse(species.Name).Name;
        string symbol = string.Concat(name.Where(char.IsAsciiLetter));
        string digits = name[symbol.Length..];
        List<string> names = [symbol + string.Concat(digits.Reverse()), symbol[0] + digits];
        for (char letter = 'a'; letter <= 'z'; letter++)
        {
            names.Add($"{symbol[0]}{letter}{digits}");
        }

        // Nearest to N = Z first, so that n20 suggests ne20 before na20.
        return names.Select(Nuclides.Find).OfType<Species>().OrderBy(each => Math.Abs(each.A / each.Z - 2));
    }
}
