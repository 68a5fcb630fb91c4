using System.Runtime.CompilerServices;

namespace Eos.Inversion;

/// <summary>A line of constant density or temperature: an isochore or an isotherm.</summary>
internal sealed class StraightLine(
    Sampler sampler,
    double[] fixedValues,
    Unknown unknown,
    double[] guesses,
    Sought quantity,
    double[] targets
) : Line(sampler.Rows, unknown, guesses, quantity, targets)
{
    /// <summary>Each point's constant density or temperature. A line that is built on this one moves it.</summary>
    public double[] FixedValues => fixedValues;

    public override void Evaluate(ReadOnlySpan<LinePosition> positions, Phase? phase, Span<Reading> readings)
    {
        sampler.Evaluate(positions, Unknown, fixedValues, phase);
        for (int i = 0; i < positions.Length; i++)
        {
            StateRow row = Rows[positions[i].Point];
            readings[i] = new(row[Quantity], Slope(row), Size(row), Validity.None);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double Slope(StateRow row) =>
        Quantity switch
        {
            Sought.Energy => row.Cv * row.T,
            Sought.Entropy => row.Cv,
            Sought.Enthalpy when IsAlongDensity => row.P / row.Rho * (row.ChiRho - row.ChiT),
            Sought.Enthalpy => row.Cv * row.T + row.P / row.Rho * row.ChiT,
            _ => row.P * (IsAlongDensity ? row.ChiRho : row.ChiT),
        };
}
