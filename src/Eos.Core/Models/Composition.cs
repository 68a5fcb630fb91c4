using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Species with their mass fractions, which sum to 1.</summary>
public sealed class Composition
{
    private const string Form = "nuclide=fraction, as in c12=0.5,o16=0.5";

    // Fractions whose sum is this near 1 are left to the bit, so that a recorded run repeats exactly.
    private const double SumRounding = 1e-14;

    private static readonly Synonyms[] OtherWordsForKeys =
    [
        new("fraction", "X mass-fraction abundance"),
        new("Z", "charge"),
        new("A", "mass mass-number"),
    ];

    /// <summary>A composition of any species.</summary>
    /// <exception cref="EosInputException">A species is not physical, or the fractions are invalid.</exception>
    public Composition(
        IReadOnlyList<Species> species,
        IReadOnlyList<double> fractions,
        FractionOptions options = default
    )
    {
        Require.NoNulls(species);
        ArgumentNullException.ThrowIfNull(fractions);
        if (fractions.Count != species.Count)
        {
            throw new EosInputException($"there are {species.Count} species and {fractions.Count} fractions");
        }

        double[] byMass = [.. fractions];
        if ((Nuclides.Problem(species) ?? Normalize(species, byMass, options)) is { } problem)
        {
            throw new EosInputException(problem);
        }

        Species = [.. species];
        Fractions = byMass.AsReadOnly();
    }

    /// <summary>The keys that a species may have in YAML, in place of a plain fraction.</summary>
    [Experimental(FrontEnd.Only)]
    public static IReadOnlyList<string> SpeciesKeys { get; } = ["fraction", "Z", "A", "spin-multiplicity"];

    /// <summary>The species.</summary>
    public IReadOnlyList<Species> Species { get; }

    /// <summary>Their mass fractions, in that order.</summary>
    public IReadOnlyList<double> Fractions { get; }

    /// <summary>Reads <c>c12=0.5,o16=0.5</c>, a lone nuclide, or a YAML mapping.</summary>
    /// <exception cref="EosInputException">A nuclide is unknown, or the fractions are invalid.</exception>
    public static Composition Parse(InputText text, FractionOptions options = default)
    {
        ConfigNode written = ConfigNode.Of(text);
        (Species Species, double Fraction)[] parts =
        [
            .. Entries(written).Select(entry => Part(entry.Key, entry.Value)),
        ];
        Species[] species = [.. parts.Select(part => part.Species)];
        double[] fractions = [.. parts.Select(part => part.Fraction)];
        return written.Blame(() => new Composition(species, fractions, options));
    }

    /// <summary>Turns fractions into mass fractions that sum to 1, in place. Returns what is wrong, or null.</summary>
    [Experimental(FrontEnd.Only)]
    public static string? Normalize(IReadOnlyList<Species> species, Span<double> fractions, FractionOptions options)
    {
        if (Limits.FractionsProblem(species, fractions, options.HasFlag(FractionOptions.AnySum)) is { } problem)
        {
            bool isOnlyTheSum = Limits.FractionsProblem(species, fractions, anySum: true) is null;
            return isOnlyTheSum ? $"{problem}; {Remedy.AnySum} any sum" : problem;
        }

        double sum = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            if (options.HasFlag(FractionOptions.ByNumber))
            {
                fractions[j] *= species[j].A;
            }

            sum += fractions[j];
        }

        if (Math.Abs(sum - 1) > SumRounding)
        {
            foreach (ref double fraction in fractions)
            {
                fraction /= sum;
            }
        }

        return null;
    }

    /// <summary>The composition for reading: <c>c12 0.5, o16 0.5</c>.</summary>
    public override string ToString()
    {
        if (Species is [Species only])
        {
            return only.Name;
        }

        return string.Join(", ", Species.Zip(Fractions, (species, x) => $"{species.Name} {NumberText.Brief(x)}"));
    }

    private static IEnumerable<(ConfigNode Key, ConfigNode Value)> Entries(ConfigNode written)
    {
        if (written.Entries is { } entries)
        {
            return entries;
        }

        if (written.CommaList is [ConfigNode lone] && !lone.Text.Contains('='))
        {
            return [(lone, lone.Part("1"))];
        }

        return written.CommaList.Select(item => item.Assignment(Form));
    }

    private static (Species, double) Part(ConfigNode name, ConfigNode value)
    {
        string text = name.Text;
        if (value.Entries is null)
        {
            return (name.Blame(() => Nuclides.Parse(text)), value.Number);
        }

        ConfigNode given = value.AllowKeys(SpeciesKeys, OtherWordsForKeys);
        double Property(string key, double? fallback) =>
            given[key]?.Number ?? fallback ?? throw value.Error($"{Wording.Quote(text)} needs the key '{key}'");

        Species? known = Nuclides.Find(text);
        double charge = Property("Z", known?.Z);
        double mass = Property("A", known?.A);
        double spinMultiplicity = Property("spin-multiplicity", 1);
        return (new(known?.Name ?? text, charge, mass, spinMultiplicity), Property("fraction", null));
    }
}
