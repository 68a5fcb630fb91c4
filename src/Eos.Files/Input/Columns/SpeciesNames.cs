using System.Text.RegularExpressions;
using Eos.Models;

namespace Eos.Files.Input.Columns;

/// <summary>The names of species in files: c12, X_c12, carbon-12, al26-1, neutron.</summary>
internal static partial class SpeciesNames
{
    /// <summary>What a column of this name holds, if that is a nuclide or free neutrons; otherwise null.</summary>
    public static Meaning? Of(string name)
    {
        string text = name.Trim().ToLowerInvariant();
        if (text is ['x', '_', .. var afterPrefix])
        {
            text = afterPrefix;
        }

        if ((Particle(text) ?? Nuclide(text)) is { } role)
        {
            return new(role);
        }

        return NuclideOfIsomer(text) is { } nuclide ? new(nuclide) { IsIsomer = true } : null;
    }

    /// <summary>Whether a name that is not understood may be that of a species, or of a group of them.</summary>
    public static bool MayBeSpecies(string header)
    {
        (string name, string inBrackets) = HeaderName.Split(header);
        string text = name.ToLowerInvariant();
        bool isFractionOfSomething = text is ['x', '_', _, ..] || (text == "x" && inBrackets != "");
        return isFractionOfSomething
            || text is "d" or "alpha"
            || Elements.IsSymbol(text is ['x', _, ..] ? text[1..] : text)
            || LikeNuclide().IsMatch(text);
    }

    /// <summary>
    /// Whether it can hardly be anything else. KEPLER's 'Fe', in its quotes, is the rest of the iron group.
    /// </summary>
    public static bool IsSurelySpecies(string header)
    {
        string text = HeaderName.Split(header).Name.ToLowerInvariant();
        if (text is ['x', '_', .. var afterPrefix])
        {
            text = afterPrefix;
        }

        return text is "ash" or "ashes" or "fuel" or "deut" or "trit" or "p_nse" or "'fe'"
            || Elements.SymbolOf(text) is not null;
    }

    private static string? Particle(string name) =>
        name switch
        {
            "neut" or "neutron" or "neutrons" or "nt1" => Roles.Neutrons,
            "proton" or "protons" or "pn1" => Roles.Protons,
            "deuterium" => "h2",
            "tritium" => "h3",
            _ => null,
        };

    private static string? Nuclide(string name)
    {
        Match spelledOut = WordWithMassNumber().Match(name);
        if (spelledOut.Success && Elements.SymbolOf(spelledOut.Groups["word"].Value) is { } symbol)
        {
            name = symbol + spelledOut.Groups["mass"].Value;
        }

        return Nuclides.Find(name)?.Name;
    }

    private static string? NuclideOfIsomer(string name)
    {
        // REACLIB's names have five letters, so its two states of al26 lose a digit.
        if (name is "al-6" or "al*6")
        {
            return "al26";
        }

        Match isomer = Isomer().Match(name);
        return isomer.Success ? Nuclide(isomer.Groups["nuclide"].Value) : null;
    }

    [GeneratedRegex(@"^(?<word>[a-z]+)[-_ ]?(?<mass>[0-9]{1,3})\z")]
    private static partial Regex WordWithMassNumber();

    // As zz12 and carbn-12 are, and gamma1 and MESA's rate pnhe4 are not.
    [GeneratedRegex(@"^([a-z]{1,2}[_ ]?|[a-z]+-)[0-9]{1,3}\z")]
    private static partial Regex LikeNuclide();

    [GeneratedRegex(@"^(?<nuclide>[a-z]+-?[0-9]+)(-[0-9]|_?m[0-9]?|_?g|\*)\z")]
    private static partial Regex Isomer();
}
