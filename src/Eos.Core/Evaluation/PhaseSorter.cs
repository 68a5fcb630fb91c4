using System.Buffers;
using Eos.Models;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>
/// A vector that holds both phases pays for both. Where a block of points is that mixed, it is evaluated on a copy with the
/// liquid points first. The order is only a guess at the phase, and changes no result.
/// </summary>
internal sealed unsafe class PhaseSorter<T, TPlain>(BoundModel model, Evaluator inOrder) : Evaluator
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private const int ScratchValues = 8192,
        LargestBlock = 512,
        SmallestBlock = 64;

    // Γ³ = this · ⟨Z^(5/3)⟩³ nₑ/T³.
    private const double CouplingCubed =
        4 * Math.PI / 3 * (ChargeSquared / Boltzmann) * (ChargeSquared / Boltzmann) * (ChargeSquared / Boltzmann);

    private readonly double _freezing = model.Model.Phase is { Criterion: PhaseCriterion.Gamma } rule
        ? rule.Gamma
        : model.Model.Phase.MinGamma;

    public override void Run(Selection selection, in Batch batch, int start, int end)
    {
        int block =
            Math.Min(ScratchValues / (2 + batch.FractionStride + selection.Columns.Length), LargestBlock)
            / LaneMask.MaxWidth
            * LaneMask.MaxWidth;
        for (; block >= SmallestBlock && batch.Phases is null && end - start >= block; start += block)
        {
            if (!TryRunSorted(selection, batch, start, block))
            {
                inOrder.Run(selection, batch, start, start + block);
            }
        }

        inOrder.Run(selection, batch, start, end);
    }

    private bool TryRunSorted(Selection selection, in Batch batch, int start, int count)
    {
        int* order = stackalloc int[LargestBlock];
        if (!Sort(batch, start, count, order))
        {
            return false;
        }

        // Borrowed, since the caller's thread may have a small stack.
        double[] borrowed = ArrayPool<double>.Shared.Rent(ScratchValues);
        bool succeeded;
        fixed (double* scratch = borrowed)
        {
            succeeded = TryRunInOrder(selection, batch, order, count, scratch);
        }

        ArrayPool<double>.Shared.Return(borrowed);
        return succeeded;
    }

    private bool TryRunInOrder(Selection selection, in Batch batch, int* order, int count, double* scratch)
    {
        int stride = batch.FractionStride;
        Batch sorted = batch with
        {
            First = scratch,
            Second = scratch + count,
            Fractions = stride == 0 ? batch.Fractions : scratch + 2 * count,
            Results = scratch + (2 + stride) * count,
            Count = count,
        };
        for (int i = 0; i < count; i++)
        {
            (sorted.First[i], sorted.Second[i]) = (batch.First[order[i]], batch.Second[order[i]]);
            for (int j = 0; j < stride; j++)
            {
                sorted.Fractions[i * stride + j] = batch.Fractions[(long)order[i] * stride + j];
            }
        }

        try
        {
            inOrder.Run(selection, sorted, 0, count);
        }
        catch (EosException)
        {
            // Run again in the caller's order, it fails with the right point's number.
            return false;
        }

        for (int c = 0; c < selection.Columns.Length; c++)
        {
            double* from = sorted.Results + c * count,
                to = batch.Results + (long)c * batch.Count;
            for (int i = 0; i < count; i++)
            {
                to[order[i]] = from[i];
            }
        }

        return true;
    }

    /// <summary>False where too few vectors are mixed to repay the copying.</summary>
    private bool Sort(in Batch batch, int start, int count, int* order)
    {
        var fractions = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(model.Factors.Length)], model.Factors.Length);
        byte* solidLanes = stackalloc byte[LargestBlock];
        System.Runtime.CompilerServices.Unsafe.SkipInit(out Mixture<TPlain> mixture);
        int mixed = 0,
            vectors = count / T.Width;
        for (int v = 0; v < vectors; v++)
        {
            int at = start + v * T.Width;
            if (v == 0 || batch.FractionStride != 0)
            {
                mixture.Read(model.Factors, batch, at, T.Width, fractions.Values);
            }

            TPlain heat = *(TPlain*)(batch.Second + at) * _freezing,
                charge = mixture.ZFiveThirds;
            LaneMask solid =
                CouplingCubed
                    * charge
                    * charge
                    * charge
                    * *(TPlain*)(batch.First + at)
                    * mixture.IonsPerGram
                    * mixture.Z
                > heat * heat * heat;
            (solidLanes[v], mixed) = ((byte)solid.Bits, mixed + (solid.Any && !solid.All ? 1 : 0));
        }

        fractions.Return();
        for (int i = 0, liquid = 0, solid = count - 1; i < count && 5 * mixed > vectors; i++)
        {
            // Both places are written and one is kept, since a branch here would be mispredicted.
            int isSolid = solidLanes[i / T.Width] >> (i % T.Width) & 1;
            order[liquid] = order[solid] = start + i;
            (liquid, solid) = (liquid + 1 - isSolid, solid - isSolid);
        }

        return 5 * mixed > vectors;
    }
}
