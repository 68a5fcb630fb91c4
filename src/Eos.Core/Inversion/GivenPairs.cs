using Eos.Common.Text;

namespace Eos.Inversion;

/// <summary>The pairs as users write them.</summary>
internal static class GivenPairs
{
    public static readonly string[] Names = ["rho,T", "rho,U", "rho,P", "rho,S", "P,T", "P,S"];

    public static string[] Columns(this Given given) => Names[(int)given].Split(',');

    /// <summary>The pair as Eos spells it, whatever its case and spaces; or null.</summary>
    public static string? Spelling(string text) =>
        Wording.InAnyCase(text.Replace(" ", "", StringComparison.Ordinal), Names);

    public static Given Parse(string text)
    {
        if (Spelling(text) is not { } name)
        {
            throw new EosInputException(
                $"unknown pair {Wording.Quote(text)}.{Suggest(text)} Allowed: {string.Join("  ", Names)}"
            );
        }

        return (Given)Array.IndexOf(Names, name);
    }

    /// <summary>Why a value cannot be the first (0) or second (1) of the pair, or null.</summary>
    public static string? Problem(this Given given, int position, double value) =>
        (given, position) switch
        {
            (< Given.PT, 0) => Limits.DensityProblem(value),
            (Given.RhoT or Given.PT, 1) => Limits.TemperatureProblem(value),
            _ => double.IsFinite(value)
                ? null
                : $"{given.Columns()[position]} = {NumberText.Exact(value)} is not allowed: it must be a finite number",
        };

    /// <summary>The pair of the same two quantities, which were given in the other order or by other names.</summary>
    private static string Suggest(string text)
    {
        string[] columns = [.. Names.SelectMany(name => name.Split(','))];
        string[] meant = [.. text.Split(',').SelectMany(word => Suggestions.For(word, columns))];
        return Wording.DidYouMean(text, [.. Names.Where(name => name.Split(',').ToHashSet().SetEquals(meant))]);
    }
}
