using System.Runtime.InteropServices;

namespace Eos.Evaluation;

/// <summary>The number-weighted means of a composition.</summary>
internal struct Mixture<TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    public TPlain A,
        Z,
        ZFiveThirds,
        ZSquared,
        ZSevenThirds,
        ZOverA;

    /// <summary>Ions per gram.</summary>
    public TPlain IonsPerGram;

    /// <summary>The lanes whose fractions are not negative and sum to 1.</summary>
    public LaneMask IsValid;

    /// <summary>Reads mass fractions, repeating the last point in spare lanes, and writes the number fractions.</summary>
    public unsafe void Read<T>(IonFactors[] species, in Batch batch, int start, int count, Span<T> fractions)
        where T : unmanaged, IJet<T, TPlain>
    {
        var scratch = new Scratch<TPlain>(stackalloc TPlain[Scratch<TPlain>.OnStack(species.Length)], species.Length);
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

        TPlain mass = 0,
            total = 0;
        LaneMask negative = default;
        for (int j = 0; j < species.Length; j++)
        {
            negative |= moles[j] < 0;
            mass += moles[j];
            moles[j] /= species[j].A;
            total += moles[j];
        }

        IsValid = !negative & (mass > Limits.MinFractionSum) & (mass < Limits.MaxFractionSum);
        TPlain overTotal = 1 / total,
            z = 0,
            fiveThirds = 0,
            squared = 0,
            sevenThirds = 0,
            zOverA = 0;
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

        (A, Z, ZFiveThirds, ZSquared, ZSevenThirds, ZOverA) = (
            mass * overTotal,
            z,
            fiveThirds,
            squared,
            sevenThirds,
            zOverA
        );
        IonsPerGram = 1 / (A * PhysicalConstants.AtomicMassUnit);
        scratch.Return();
    }
}
