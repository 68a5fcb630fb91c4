using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Text;

namespace Eos.Inversion;

/// <summary>The pairs of <see cref="Given"/> as users write them, such as <c>rho,U</c>.</summary>
[Experimental(FrontEnd.Only)]
public static class GivenPairs
{
    // In the order of the numbers of Given.
    private static readonly (Given Pair, string First, string Second)[] Table =
    [
        (Given.RhoT, "rho", "T"),
        (Given.RhoU, "rho", "U"),
        (Given.RhoP, "rho", "P"),
        (Given.RhoS, "rho", "S"),
        (Given.PT, "P", "T"),
        (Given.PS, "P", "S"),
        (Given.RhoH, "rho", "H"),
        (Given.PH, "P", "H"),
        (Given.TH, "T", "H"),
    ];

    /// <summary>Every pair, as it is written.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Table.Select(row => $"{row.First},{row.Second}")];

    /// <summary>The names of the pair's two columns.</summary>
    public static string[] Columns(this Given given)
    {
        (string first, string second) = ColumnsOf(given);
        return [first, second];
    }

    /// <summary>Reads a pair, whatever its case and spaces.</summary>
    /// <exception cref="EosInputException">It is no pair that can be given.</exception>
    public static Given Parse(string text)
    {
        if (Wording.InAnyCase(text.Replace(" ", "", StringComparison.Ordinal), Names) is not { } name)
        {
            throw new EosInputException(
                $"unknown pair {Wording.Quote(text)}.{Suggest(text)} Allowed: {string.Join("  ", Names)}"
            );
        }

        return Array.Find(Table, row => $"{row.First},{row.Second}" == name).Pair;
    }

    /// <summary>Why a value cannot be the first (0) or the second (1) of the pair, or null.</summary>
    public static string? Problem(this Given given, int position, double value)
    {
        (string first, string second) = ColumnsOf(given);
        return Limits.Problem(position == 0 ? first : second, value);
    }

    internal static bool IsKnown(this Given given) => (uint)given < Table.Length;

    internal static EosInputException Unknown(Given given) => new($"{given} is not a pair that can be given");

    private static (string First, string Second) ColumnsOf(Given given)
    {
        if (!given.IsKnown())
        {
            throw Unknown(given);
        }

        (_, string first, string second) = Table[(int)given];
        return (first, second);
    }

    /// <summary>The pair of the same two quantities, which were given in the other order or by other names.</summary>
    private static string Suggest(string text)
    {
        string[] columns = [.. Names.SelectMany(name => name.Split(','))];
        string[] meant = [.. text.Split(',').SelectMany(word => Suggestions.For(word, columns))];
        return Wording.DidYouMean(text, [.. Names.Where(name => name.Split(',').ToHashSet().SetEquals(meant))]);
    }
}
