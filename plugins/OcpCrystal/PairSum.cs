using System.Buffers;
using System.Runtime.CompilerServices;

namespace Eos.Plugins.OcpCrystal;

/// <summary>The f/Γₑ of <see cref="CrystalMixing"/>, as a function of the number fractions.</summary>
internal readonly struct PairSum(Charges charges, MixingFit fit, double maxRatio, IPartFunction? given)
    : ICompositionFunctions
{
    // A smaller fraction counts as absent, which keeps x clear of 0/0 and of underflow.
    private const double MinFraction = 1e-290;

    private const int MostChargesOnStack = 32;

    public void Of<T>(in Abundances<T> composition, Span<T> results)
        where T : unmanaged, IReal<T>
    {
        // The caller's thread may have little stack, so a long table is borrowed.
        T[]? borrowed = charges.Count > MostChargesOnStack ? ArrayPool<T>.Shared.Rent(charges.Count) : null;
        Span<T> ofCharges = borrowed is null ? stackalloc T[charges.Count] : borrowed;
        ReadOnlySpan<int> present = charges.Collect(composition, ofCharges, stackalloc int[charges.Count]);
        results[0] = composition.IsUniform ? SideBySide<T>(ofCharges, present) : InTurn<T>(ofCharges, present);
        if (borrowed is not null)
        {
            ArrayPool<T>.Shared.Return(borrowed);
        }
    }

    /// <summary>One pair at a time, in the lanes of many points.</summary>
    private T InTurn<T>(ReadOnlySpan<T> ofCharges, ReadOnlySpan<int> present)
        where T : unmanaged, IReal<T>
    {
        Unsafe.SkipInit(out PairLanes pairs);
        T sum = 0;
        for (int j = 1; j < present.Length; j++)
        {
            foreach (int light in present[..j])
            {
                int heavy = present[j];
                Set(ref pairs, lane: 0, charges.Pair(light, heavy));
                sum += Contribution(ofCharges[light], ofCharges[heavy], pairs);
            }
        }

        return sum;
    }

    /// <summary>
    /// A pair in each lane. They are added in the same order as in turn, so the sum has the same bits.
    /// </summary>
    private T SideBySide<T>(ReadOnlySpan<T> ofCharges, ReadOnlySpan<int> present)
        where T : unmanaged, IReal<T>
    {
        Span<double> fractions = stackalloc double[present.Length + LaneMask.MaxWidth];
        for (int j = 0; j < present.Length; j++)
        {
            // The other lanes spill over, and the next charge overwrites them.
            T.Store(ofCharges[present[j]], fractions[j..]);
        }

        Unsafe.SkipInit(out PairLanes pairs);
        Unsafe.SkipInit(out LaneValues light);
        Unsafe.SkipInit(out LaneValues heavy);
        Span<double> parts = stackalloc double[T.Width];
        double sum = 0;
        int lanes = 0;
        for (int j = 1; j < present.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                Set(ref pairs, lanes, charges.Pair(present[i], present[j]));
                light.SetFrom(lanes, fractions[i]);
                heavy.SetFrom(lanes, fractions[j]);
                lanes++;

                bool isLastPair = i == present.Length - 2;
                if (lanes == T.Width || isLastPair)
                {
                    T.Store(Contribution(T.Load(light), T.Load(heavy), pairs), parts);
                    for (int lane = 0; lane < lanes; lane++)
                    {
                        sum += parts[lane];
                    }

                    lanes = 0;
                }
            }
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(ref PairLanes pairs, int lane, in ChargePair pair)
    {
        pairs.LightCoupling.SetFrom(lane, pair.LightCoupling);
        pairs.Ratio.SetFrom(lane, pair.Ratio);
        if (fit == MixingFit.Ogata1993)
        {
            pairs.Ogata.SetFrom(lane, pair);
        }

        if (fit == MixingFit.PotekhinChabrier2013 || double.IsFinite(maxRatio))
        {
            pairs.PotekhinChabrier.SetFrom(lane, pair);
        }
    }

    /// <summary>xᵢxⱼ g Γᵢ/Γₑ. A pair at the bound on R itself, as He/O is at 4, keeps the chosen fit.</summary>
    private T Contribution<T>(in T light, in T heavy, in PairLanes pairs)
        where T : unmanaged, IReal<T>
    {
        LaneMask present = (light > MinFraction) & (heavy > MinFraction);
        if (!present.Any)
        {
            return 0;
        }

        T both = light + heavy;
        T x = heavy / both;
        if (fit == MixingFit.PotekhinChabrier2013)
        {
            return T.Select(present, pairs.LightCoupling * (both * both * T.Apply(pairs.PotekhinChabrier, x)), 0);
        }

        T ratio = T.Load(pairs.Ratio);
        LaneMask isBeyond = ratio > maxRatio;
        T f = isBeyond.Any ? both * both * T.Apply(pairs.PotekhinChabrier, x) : 0;
        if (!isBeyond.All)
        {
            // An outside function is promised no R beyond the bound, not even in a lane that is discarded.
            T boundedRatio = T.Select(isBeyond, maxRatio, ratio);
            T g = fit == MixingFit.Ogata1993 ? T.Apply(pairs.Ogata, x) : given!.Of<T>([x, boundedRatio]);
            f = T.Select(isBeyond, f, light * heavy * g);
        }

        return T.Select(present, pairs.LightCoupling * f, 0);
    }

    /// <summary>The constants of the pair in each lane. Only those of the fits in use are set.</summary>
    private struct PairLanes
    {
        public LaneValues LightCoupling;
        public LaneValues Ratio;
        public PotekhinChabrier2013 PotekhinChabrier;
        public Ogata1993 Ogata;
    }
}
