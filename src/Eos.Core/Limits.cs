using Eos.Common.Text;

namespace Eos;

/// <summary>
/// What is accepted. The sizes are far above real use; they turn a runaway input into a quick refusal.
/// </summary>
internal static class Limits
{
    public const double MinDensity = 1e-12;
    public const double MaxDensity = 1e15;
    public const double MinTemperature = 1e2;
    public const double MaxTemperature = 1e12;
    public const double MaxCharge = 200;
    public const double MaxMassOverCharge = 1000;
    public const int Species = 500;

    // The slack lets 0.499 + 0.5 pass, however it rounds.
    public const double MinFractionSum = 1 - FractionSumTolerance - 1e-12;
    public const double MaxFractionSum = 1 + FractionSumTolerance + 1e-12;

    private const double FractionSumTolerance = 1e-3;

    /// <summary>Why a given quantity, named as its column, cannot have this value; or null.</summary>
    public static string? Problem(string column, double value) =>
        column switch
        {
            "rho" => DensityProblem(value),
            "T" => TemperatureProblem(value),
            _ when double.IsFinite(value) => null,
            _ => $"{column} = {NumberText.Exact(value)} is not allowed: it must be a finite number",
        };

    public static string? DensityProblem(double rho) =>
        rho is >= MinDensity and <= MaxDensity
            ? null
            : $"rho = {NumberText.Exact(rho)} is not allowed: the density must be from 1e-12 to 1e15 g/cm³";

    public static string? TemperatureProblem(double temperature) =>
        temperature is >= MinTemperature and <= MaxTemperature
            ? null
            : $"T = {NumberText.Exact(temperature)} is not allowed: the temperature must be from 1e2 to 1e12 K";

    public static string? FractionsProblem(
        IReadOnlyList<Species> species,
        ReadOnlySpan<double> fractions,
        bool anySum = false
    )
    {
        double sum = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            if (!(fractions[j] >= 0 && double.IsFinite(fractions[j])))
            {
                return $"the fraction of {species[j].Name} is {NumberText.Exact(fractions[j])}: "
                    + "it must be a number that is not negative";
            }

            sum += fractions[j];
        }

        // Dividing by a sum beyond these would overflow or underflow.
        if (sum is < 1e-300 or > 1e300)
        {
            return $"the fractions sum to {NumberText.Brief(sum)}, which cannot be normalised";
        }

        bool isNearOne = sum is > MinFractionSum and < MaxFractionSum;
        return anySum || isNearOne ? null : $"the fractions sum to {NumberText.Brief(sum)}, more than 1e-3 from 1";
    }
}
