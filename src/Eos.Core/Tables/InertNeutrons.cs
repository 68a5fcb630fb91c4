using Eos.Evaluation;
using Eos.Evaluation.StateSlopes;
using Eos.Inversion;
using Eos.Points;

namespace Eos.Tables;

/// <summary>
/// Carries a share X of free neutrons as inert mass. The plasma is that of the nuclei alone, at the density ρ(1 − X),
/// so that the electron density is right. What is counted per gram is then spread over all the mass.
/// </summary>
internal sealed class InertNeutrons(int capacity)
{
    // Below this share, the neutrons' own pressure and heat are within the error of the fits.
    private const double FlaggedShare = 1e-6;

    private const string SoundSpeed = "sound_speed";

    private static readonly string[] OfSound = ["rho", "P", "gamma1"];

    /// <summary>The first given quantity of the plasma alone.</summary>
    public double[] First { get; } = new double[capacity];

    /// <summary>The second given quantity of the plasma alone.</summary>
    public double[] Second { get; } = new double[capacity];

    /// <summary>The columns, and those that are needed to correct them.</summary>
    public static IEnumerable<string> WithHelpers(IEnumerable<string> columns)
    {
        foreach (Direction direction in Enum.GetValues<Direction>())
        {
            if (columns.Contains(SlopeQuantities.NameOf(SoundSpeed, direction)))
            {
                columns = columns.Union([
                    SoundSpeed,
                    .. OfSound.Select(name => SlopeQuantities.NameOf(name, direction)),
                ]);
            }
        }

        return columns.Contains(SoundSpeed) ? columns.Union(OfSound) : columns;
    }

    public static Validity FlagOf(double share) => share > FlaggedShare ? Validity.Neutrons : Validity.None;

    /// <summary>Fills <see cref="First"/> and <see cref="Second"/>.</summary>
    public void Remove(PointBlock block, Given given)
    {
        string[] names = given.Columns();
        bool isFirstDensity = names[0] == "rho";
        bool isSecondPerGram = IsPerGram(Column.Named(names[1]).Unit);
        for (int point = 0; point < block.Count; point++)
        {
            double plasmaShare = 1 - block.FreeNeutrons[point];
            First[point] = isFirstDensity ? block.First[point] * plasmaShare : block.First[point];
            Second[point] = isSecondPerGram ? block.Second[point] / plasmaShare : block.Second[point];
        }
    }

    /// <summary>Turns the plasma's results into those of all the matter.</summary>
    public void PutBack(PointBlock block, Given given, IEnumerable<Quantity> quantities, ModelRun results)
    {
        ReadOnlySpan<double> shares = block.FreeNeutrons.AsSpan(0, block.Count);
        foreach (Quantity quantity in quantities.Where(IsPerMass))
        {
            Span<double> values = results[quantity.Name];
            for (int point = 0; point < shares.Length; point++)
            {
                values[point] *= 1 - shares[point];
            }
        }

        if (results.Has("rho"))
        {
            RestoreDensity(block, given, results["rho"]);
        }

        if (results.Has(SlopeQuantities.NameOf("rho", Direction.LogDensity)))
        {
            Span<double> slope = results[SlopeQuantities.NameOf("rho", Direction.LogDensity)];
            for (int point = 0; point < shares.Length; point++)
            {
                slope[point] /= 1 - shares[point];
            }
        }

        if (results.Has(SoundSpeed))
        {
            SlowSound(shares, results);
        }

        Flag(shares, results["flags"]);
    }

    private static bool IsPerMass(Quantity quantity) =>
        IsPerGram(quantity.Unit) || quantity.Formula == Formula.ElectronFraction;

    private static bool IsPerGram(string unit) => unit.Split('/').Skip(1).Contains("g");

    private static void Flag(ReadOnlySpan<double> shares, Span<double> flags)
    {
        for (int point = 0; point < shares.Length; point++)
        {
            flags[point] = (int)((Validity)flags[point] | FlagOf(shares[point]));
        }
    }

    /// <summary>The neutrons add to the inertia and not to the stiffness: 1/c² grows by ρX/Γ₁P.</summary>
    private static void SlowSound(ReadOnlySpan<double> shares, ModelRun results)
    {
        Span<double> speed = results[SoundSpeed];
        ReadOnlySpan<double> rho = results["rho"];
        ReadOnlySpan<double> pressure = results["P"];
        ReadOnlySpan<double> gamma1 = results["gamma1"];
        for (int point = 0; point < shares.Length; point++)
        {
            if (shares[point] > 0)
            {
                double ofNeutrons = rho[point] * shares[point] / (gamma1[point] * pressure[point]);
                double ofPlasma = speed[point];
                speed[point] = 1 / Math.Sqrt(1 / (ofPlasma * ofPlasma) + ofNeutrons);
                SlowSoundSlope(results, point, Direction.LogDensity, ofPlasma, ofNeutrons);
                SlowSoundSlope(results, point, Direction.LogTemperature, ofPlasma, ofNeutrons);
            }
        }
    }

    /// <summary>The derivative of that sum, given the plasma's own speed and the neutrons' part of 1/c².</summary>
    private static void SlowSoundSlope(
        ModelRun results,
        int point,
        Direction direction,
        double ofPlasma,
        double ofNeutrons
    )
    {
        string column = SlopeQuantities.NameOf(SoundSpeed, direction);
        if (!results.Has(column))
        {
            return;
        }

        double LogSlope(string name) => results[SlopeQuantities.NameOf(name, direction)][point] / results[name][point];

        Span<double> slope = results[column];
        double neutronsChange = ofNeutrons * (LogSlope("rho") - LogSlope("gamma1") - LogSlope("P"));
        double plasmaChange = -2 * slope[point] / Math.Pow(ofPlasma, 3);
        slope[point] = -0.5 * Math.Pow(results[SoundSpeed][point], 3) * (plasmaChange + neutronsChange);
    }

    private void RestoreDensity(PointBlock block, Given given, Span<double> rho)
    {
        bool isGiven = given.Columns()[0] == "rho";
        for (int point = 0; point < rho.Length; point++)
        {
            // A given density comes back to the bit.
            bool isAsGiven = isGiven && rho[point] == First[point];
            rho[point] = isAsGiven ? block.First[point] : rho[point] / (1 - block.FreeNeutrons[point]);
        }
    }
}
