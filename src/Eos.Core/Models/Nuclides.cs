using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Eos.Common;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Nuclides by name: c12, C12, C-12 or 12C. The mass is the mass number.</summary>
public static class Nuclides
{
    private const double MostSpinStates = 1000;
    private const int SmallestLargeNetwork = 50;

    // In order of charge, a period of the table at a time.
    private static readonly string[] Symbols = string.Join(
            ' ',
            "h he",
            "li be b c n o f ne",
            "na mg al si p s cl ar",
            "k ca sc ti v cr mn fe co ni cu zn ga ge as se br kr",
            "rb sr y zr nb mo tc ru rh pd ag cd in sn sb te i xe",
            "cs ba la ce pr nd pm sm eu gd tb dy ho er tm yb lu hf ta w re os ir pt au hg tl pb bi po at rn",
            "fr ra ac th pa u np pu am cm bk cf es fm md no lr"
        )
        .Split(' ');

    /// <summary>The nuclide of this name.</summary>
    /// <exception cref="EosInputException">There is none.</exception>
    public static Species Parse(string name) =>
        Find(name) ?? throw new EosInputException($"unknown nuclide {Wording.Quote(name)}: {Advice(name)}");

    /// <summary>A warning if the nuclide may be a slip of the pen, as c21 is for c12; otherwise null.</summary>
    [Experimental(FrontEnd.Only)]
    public static string? Doubt(Species species) => NuclideDoubts.About(species);

    /// <summary>
    /// Whether so many species must be a reaction network. A program wrote it, and it reaches far from stability on
    /// purpose, so its nuclides are not doubted.
    /// </summary>
    [Experimental(FrontEnd.Only)]
    public static bool IsLargeNetwork(int speciesCount) => speciesCount >= SmallestLargeNetwork;

    /// <summary>The nuclide of this name, or null.</summary>
    public static Species? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string text = name.Trim().ToLowerInvariant();
        if (text == "prot")
        {
            return new(text, 1, 1);
        }

        bool massFirst = text.Length > 0 && char.IsAsciiDigit(text[0]);
        int split = massFirst
            ? text.AsSpan().IndexOfAnyExceptInRange('0', '9')
            : text.AsSpan().IndexOfAnyInRange('0', '9');
        if (split <= 0)
        {
            return null;
        }

        string symbol = massFirst ? text[split..].TrimStart('-') : text[..split].TrimEnd('-');
        string digits = massFirst ? text[..split] : text[split..];
        int z = Array.IndexOf(Symbols, symbol) + 1;
        if (z == 0 || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int a))
        {
            return null;
        }

        // Wide enough for the neutron-rich nuclei of a crust, narrow enough that "p0" or "v2" is no nuclide.
        bool isPossible = a >= z && a <= 4 * z + 4;
        return isPossible ? new($"{symbol}{a}", z, a) : null;
    }

    /// <summary>Why a list of species cannot be used, or null.</summary>
    [Experimental(FrontEnd.Only)]
    public static string? Problem(IReadOnlyList<Species> species)
    {
        if (species.Count is 0 or > Limits.Species)
        {
            return $"there are {species.Count} species; from 1 to {Limits.Species} are allowed";
        }

        if (species.CountBy(each => each.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            return $"the species {twice} is given twice";
        }

        return species.Select(Problem).FirstOrDefault(found => found is not null);
    }

    private static string Advice(string name)
    {
        if (name.Trim().ToLowerInvariant() is "neut" or "n1" or "neutron")
        {
            return "Eos has no free neutrons";
        }

        if (name.Split(':', ' ') is [string first, _, ..] && Find(first) is not null)
        {
            return "put '=' before a fraction and a comma between nuclides, as in c12=0.5,o16=0.5";
        }

        return "expected an element's symbol and a possible mass number, such as h1, he4, c12 or fe56";
    }

    private static string? Problem(Species species)
    {
        if (species.Z is not (>= 1 and <= Limits.MaxCharge))
        {
            return $"{species.Name}: Z must be from 1 to {Limits.MaxCharge}";
        }

        if (!(species.A >= species.Z && species.A <= Limits.MaxMassOverCharge * species.Z))
        {
            return $"{species.Name}: A must be from Z to {Limits.MaxMassOverCharge} Z";
        }

        if (species.SpinMultiplicity is not (>= 1 and <= MostSpinStates))
        {
            return $"{species.Name}: the spin multiplicity must be from 1 to {MostSpinStates}";
        }

        return null;
    }
}
