using System.Globalization;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Nuclides by name: c12, C12, C-12 or 12C. The mass is the mass number.</summary>
public static class Nuclides
{
    private static readonly string[] Symbols = (
        "h he li be b c n o f ne na mg al si p s cl ar k ca sc ti v cr mn fe co ni cu zn ga ge as se br kr rb sr y zr nb mo tc ru rh pd ag cd in sn sb te i xe "
        + "cs ba la ce pr nd pm sm eu gd tb dy ho er tm yb lu hf ta w re os ir pt au hg tl pb bi po at rn fr ra ac th pa u np pu am cm bk cf es fm md no lr"
    ).Split(' ');

    /// <summary>The nuclide of this name.</summary>
    /// <exception cref="EosInputException">There is none.</exception>
    public static Species Parse(string name) =>
        Find(name) ?? throw new EosInputException($"unknown nuclide {Wording.Quote(name)}: {Advice(name)}");

    /// <summary>A warning if the nuclide may be a slip of the pen, as c21 is for c12; otherwise null.</summary>
    public static string? Doubt(Species species) => NuclideDoubts.About(species);

    /// <summary>The nuclide of this name, or null.</summary>
    public static Species? Find(string name)
    {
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

        (string symbol, string digits) = massFirst
            ? (text[split..].TrimStart('-'), text[..split])
            : (text[..split].TrimEnd('-'), text[split..]);
        int z = Array.IndexOf(Symbols, symbol) + 1;

        // Wide enough for the neutron-rich nuclei of a crust, narrow enough that "p0" or "v2" is no nuclide.
        return
            z > 0
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int a)
            && a >= z
            && a <= 4 * z + 4
            ? new($"{symbol}{a}", z, a)
            : null;
    }

    /// <summary>Why a list of species cannot be used, or null.</summary>
    public static string? Problem(IReadOnlyList<Species> species) =>
        species.Count is 0 or > Limits.Species
            ? $"there are {species.Count} species; from 1 to {Limits.Species} are allowed"
        : species.DistinctBy(s => s.Name).Count() < species.Count
            ? $"the species {species.GroupBy(s => s.Name).First(same => same.Count() > 1).Key} is given twice"
        : species.Select(Problem).FirstOrDefault(found => found is not null);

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

    private static string? Problem(Species species) =>
        species.Z is not (>= 1 and <= Limits.MaxCharge) ? $"{species.Name}: Z must be from 1 to {Limits.MaxCharge}"
        : !(species.A >= species.Z && species.A <= Limits.MaxMassOverCharge * species.Z)
            ? $"{species.Name}: A must be from Z to {Limits.MaxMassOverCharge} Z"
        : species.SpinMultiplicity is not (>= 1 and <= 1000)
            ? $"{species.Name}: the spin multiplicity must be from 1 to 1000"
        : null;
}
