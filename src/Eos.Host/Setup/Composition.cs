using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Models;

namespace Eos.Host.Setup;

/// <summary>Species with their mass fractions, which sum to 1.</summary>
internal sealed record Composition(Species[] Species, double[] Fractions)
{
    private const string Form = "nuclide=fraction, as in c12=0.5,o16=0.5";

    public static readonly string[] SpeciesKeys = ["fraction", "Z", "A", "spin-multiplicity"];

    private static readonly Synonyms[] OtherWordsForKeys =
    [
        new("fraction", "X mass-fraction abundance"),
        new("Z", "charge"),
        new("A", "mass mass-number"),
    ];

    public static Composition Required(Settings settings) =>
        Read(settings.Required("composition", "c12=0.5,o16=0.5"), settings);

    /// <summary>Reads <c>c12=0.5,o16=0.5</c>, a lone nuclide, or a mapping whose values may give Z, A and spin.</summary>
    public static Composition Read(ConfigNode node, Settings settings)
    {
        (Species Species, double Fraction)[] parts =
            node.Entries is { } entries ? [.. entries.Select(entry => Part(entry.Key, entry.Value))]
            : node.CommaList is [var lone] && !lone.Text.Contains('=') ? [Part(lone, lone.Part("1"))]
            : [.. node.CommaList.Select(item => item.Assignment(Form)).Select(entry => Part(entry.Key, entry.Value))];
        Species[] species = [.. parts.Select(part => part.Species)];
        double[] fractions = [.. parts.Select(part => part.Fraction)];
        if (
            (
                Nuclides.Problem(species)
                ?? Normalize(species, fractions, settings.IsOn("normalize"), settings.IsOn("number-fractions"))
            ) is
            { } problem
        )
        {
            throw node.Error(problem);
        }

        NuclideWarnings.OfTyped(species, settings);
        return new(species, fractions);
    }

    /// <summary>Turns fractions as given into mass fractions, or says what is wrong with them.</summary>
    public static string? Normalize(Species[] species, Span<double> fractions, bool anySum, bool byNumber)
    {
        if (Limits.FractionsProblem(species, fractions, anySum) is { } problem)
        {
            return Limits.FractionsProblem(species, fractions, anySum: true) is null
                ? $"{problem}; --normalize accepts any sum"
                : problem;
        }

        double sum = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            sum += fractions[j] *= byNumber ? species[j].A : 1;
        }

        // Fractions that already sum to 1 are left to the bit, so that a recorded run repeats exactly.
        for (int j = 0; j < fractions.Length && Math.Abs(sum - 1) > 1e-14; j++)
        {
            fractions[j] /= sum;
        }

        return null;
    }

    public override string ToString() =>
        string.Join(
            ", ",
            Species.Zip(Fractions, (species, x) =>
                Species.Length == 1 ? species.Name : $"{species.Name} {NumberText.Brief(x)}"
            )
        );

    private static (Species, double) Part(ConfigNode name, ConfigNode value)
    {
        string text = name.Text;
        if (value.Entries is null)
        {
            return (name.Blame(() => Nuclides.Parse(text)), value.Number);
        }

        ConfigNode given = value.AllowKeys(SpeciesKeys, OtherWordsForKeys);
        Species? known = Nuclides.Find(text);
        double Property(string key, double? fallback) =>
            given[key]?.Number ?? fallback ?? throw value.Error($"{Wording.Quote(text)} needs the key '{key}'");
        return (
            new(
                known?.Name ?? text,
                Property("Z", known?.Z),
                Property("A", known?.A),
                Property("spin-multiplicity", 1)
            ),
            Property("fraction", null)
        );
    }
}
