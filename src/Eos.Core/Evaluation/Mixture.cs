using System.Runtime.InteropServices;
using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>The number-weighted means of a composition.</summary>
internal struct Mixture<TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    /// <summary>⟨A⟩.</summary>
    public TPlain A;

    /// <summary>⟨Z⟩.</summary>
    public TPlain Z;

    /// <summary>⟨Z^(5/3)⟩.</summary>
    public TPlain ZFiveThirds;

    /// <summary>⟨Z²⟩.</summary>
    public TPlain ZSquared;

    /// <summary>⟨Z^(7/3)⟩.</summary>
    public TPlain ZSevenThirds;

    /// <summary>⟨Z/A⟩.</summary>
    public TPlain ZOverA;

    /// <summary>Ions per gram.</summary>
    public TPlain IonsPerGram;

    /// <summary>The lanes whose fractions are not negative and sum to 1.</summary>
    public LaneMask IsValid;

    /// <summary>
    /// Reads mass fractions, repeating the last point in spare lanes, and writes the number fractions.
    /// </summary>
    public unsafe void Read<T>(IonFactors[] species, in Batch batch, int start, int count, Span<T> fractions)
        where T : unmanaged, IJet<T, TPlain>
    {
        var scratch = new Scratch<TPlain>(stackalloc TPlain[Scratch<TPlain>.OnStack(species.Length)], species.Length);

        // These hold the mass fractions until they are divided by A.
        Span<TPlain> moles = scratch.Values;
        Span<double> lanes = MemoryMarshal.Cast<TPlain, double>(moles);
        for (int lane = 0; lane < TPlain.Width; lane++)
        {
            double* row = batch.Fractions + (long)(start + Math.Min(lane, count - 1)) * batch.FractionStride;
            for (int j = 0; j < species.Length; j++)
            {
                lanes[j * TPlain.Width + lane] = row[j];
            }
        }

        TPlain mass = 0;
        TPlain total = 0;
        LaneMask negative = default;
        for (int j = 0; j < species.Length; j++)
        {
            negative |= moles[j] < 0;
            mass += moles[j];
            moles[j] /= species[j].A;
            total += moles[j];
        }

        IsValid = !negative & (mass > Limits.MinFractionSum) & (mass < Limits.MaxFractionSum);
        TPlain overTotal = 1 / total;
        TPlain z = 0;
        TPlain fiveThirds = 0;
        TPlain squared = 0;
        TPlain sevenThirds = 0;
        TPlain zOverA = 0;
        for (int j = 0; j < species.Length; j++)
        {
            IonFactors ion = species[j];
            TPlain x = moles[j] * overTotal;
            fractions[j] = T.Constant(x);
            z += x * ion.Z;
            fiveThirds += x * ion.Gamma;
            squared += x * (ion.Z * ion.Z);
            sevenThirds += x * ion.SevenThirds;
            zOverA += x * (ion.Eta * ion.Eta);
        }

        A = mass * overTotal;
        Z = z;
        ZFiveThirds = fiveThirds;
        ZSquared = squared;
        ZSevenThirds = sevenThirds;
        ZOverA = zOverA;
        IonsPerGram = 1 / (A * PhysicalConstants.AtomicMassUnit);
        scratch.Return();
    }
}
