using Eos.Common.Text;
using Eos.Models;

namespace Eos.Points;

/// <summary>
/// Finds ρ and T from any two of ρ, T, Γ and η. Each is a power of ρ and T, so one known state fixes it.
/// </summary>
internal sealed class PowerLawCoordinates(Axis first, Axis second, EquationOfState eos, Composition composition)
{
    private static readonly Dictionary<string, PowerLaw> Laws = new()
    {
        ["rho"] = new(OfRho: 1, OfT: 0, state => state.Density),
        ["T"] = new(OfRho: 0, OfT: 1, state => state.Temperature),
        ["Gamma"] = new(OfRho: 1.0 / 3, OfT: -1, state => state.Coupling),
        ["Tp_over_T"] = new(OfRho: 0.5, OfT: -1, state => state.TpOverT),
    };

    private readonly PowerLaw _first = Laws[first.Column];
    private readonly PowerLaw _second = Laws[second.Column];

    // Any accepted state would do.
    private readonly EosState _known = eos.At(density: 1e6, temperature: 1e7, [.. composition.Fractions]);

    public static bool FixTheState(string one, string other) =>
        one != other && Laws.ContainsKey(one) && Laws.ContainsKey(other);

    /// <summary>Replaces each point's two coordinates by its density and temperature.</summary>
    public void ToDensityAndTemperature(PointBlock block)
    {
        for (int i = 0; i < block.Count; i++)
        {
            (block.First[i], block.Second[i]) = Solve(block.First[i], block.Second[i]);
        }
    }

    private (double Rho, double T) Solve(double firstValue, double secondValue)
    {
        // Two linear equations in ln ρ and ln T, by Cramer's rule.
        double a = Math.Log(firstValue / _first.ValueIn(_known));
        double b = Math.Log(secondValue / _second.ValueIn(_known));
        double determinant = _first.OfRho * _second.OfT - _first.OfT * _second.OfRho;
        double logRho = (a * _second.OfT - b * _first.OfT) / determinant;
        double logT = (b * _first.OfRho - a * _second.OfRho) / determinant;

        // A coordinate that was given is kept to the bit.
        double? Given(string column) =>
            first.Column == column ? firstValue
            : second.Column == column ? secondValue
            : null;
        double rho = Given("rho") ?? _known.Density * Math.Exp(logRho);
        double temperature = Given("T") ?? _known.Temperature * Math.Exp(logT);
        if ((Limits.DensityProblem(rho) ?? Limits.TemperatureProblem(temperature)) is { } problem)
        {
            string place =
                $"{first.Column} = {NumberText.Brief(firstValue)} "
                + $"and {second.Column} = {NumberText.Brief(secondValue)}";
            throw second.Written.Error($"at {place}, {problem}");
        }

        return (rho, temperature);
    }

    private sealed record PowerLaw(double OfRho, double OfT, Func<EosState, double> ValueIn);
}
