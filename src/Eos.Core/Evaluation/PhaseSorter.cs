using System.Buffers;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>
/// A vector that holds both phases pays for both. Where a block of points is that mixed, it is evaluated on a copy
/// with the liquid points first. The order is only a guess at the phase, and changes no result.
/// </summary>
internal sealed unsafe class PhaseSorter<T, TPlain>(BoundModel model, Evaluator inOrder) : Evaluator
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // The room for a block's copy, 64 KB, which stays in the processor's cache.
    private const int ScratchValues = 8192;

    // A larger block's order would take too much of the stack. A smaller block has too few vectors to gain.
    private const int LargestBlock = 512;
    private const int SmallestBlock = 64;

    // Sorting repays the copying where more than one vector in this many is mixed.
    private const int VectorsPerMixed = 5;

    // So many vectors at the start of a block show whether its points are shuffled.
    private const int TellingVectors = 8;

    // Density and temperature.
    private const int InputColumns = 2;

    // Γ³ = this · ⟨Z^(5/3)⟩³ nₑ/T³.
    private const double CouplingCubed =
        4 * Math.PI / 3 * (ChargeSquared / Boltzmann) * (ChargeSquared / Boltzmann) * (ChargeSquared / Boltzmann);

    private readonly double _freezing = model.Model.Phase.LiquidBelow;

    public override void Run(Selection selection, in Batch batch, int start, int end)
    {
        if (end - start < SmallestBlock)
        {
            inOrder.Run(selection, batch, start, end);
            return;
        }

        int valuesPerPoint = InputColumns + batch.FractionStride + selection.Columns.Length;
        int block = Math.Min(ScratchValues / valuesPerPoint, LargestBlock);
        block -= block % LaneMask.MaxWidth;
        bool maySort = block >= SmallestBlock && batch.Phases is null;
        for (; maySort && end - start >= block; start += block)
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
            Fractions = stride == 0 ? batch.Fractions : scratch + InputColumns * count,
            Results = scratch + (InputColumns + stride) * count,
            Count = count,
        };
        for (int i = 0; i < count; i++)
        {
            sorted.First[i] = batch.First[order[i]];
            sorted.Second[i] = batch.Second[order[i]];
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

        for (int column = 0; column < selection.Columns.Length; column++)
        {
            double* from = sorted.ResultsAt(column, 0);
            double* to = batch.ResultsAt(column, 0);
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
        var workspace = Workspace<T, TPlain>.Borrow();
        ref readonly Mixture<TPlain> mixture = ref workspace.Points.Mixture;
        byte* solidLanes = stackalloc byte[LargestBlock];
        int mixed = 0;
        int vectors = count / T.Width;
        for (int v = 0; v < vectors; v++)
        {
            int at = start + v * T.Width;
            if (v == 0 || batch.FractionStride != 0)
            {
                workspace.ReadComposition(model.Factors, batch, at, T.Width);
            }

            // Γ > Γ_freezing, cubed to spare the root.
            TPlain rho = *(TPlain*)(batch.First + at);
            TPlain heat = *(TPlain*)(batch.Second + at) * _freezing;
            TPlain charge = mixture.ZFiveThirds;
            TPlain coulombCubed = CouplingCubed * charge * charge * charge * rho * mixture.IonsPerGram * mixture.Z;
            LaneMask solid = coulombCubed > heat * heat * heat;
            solidLanes[v] = (byte)solid.Bits;
            mixed += solid.Any && !solid.All ? 1 : 0;
            if (v == TellingVectors - 1 && mixed <= 1)
            {
                // The points come in order, as a star's or a grid's do, and the rest need not be looked at.
                break;
            }
        }

        workspace.Return();
        if (VectorsPerMixed * mixed <= vectors)
        {
            return false;
        }

        int nextLiquid = 0;
        int nextSolid = count - 1;
        for (int i = 0; i < count; i++)
        {
            // Both places are written and one is kept, since a branch here would be mispredicted.
            int isSolid = solidLanes[i / T.Width] >> (i % T.Width) & 1;
            order[nextLiquid] = start + i;
            order[nextSolid] = start + i;
            nextLiquid += 1 - isSolid;
            nextSolid -= isSolid;
        }

        return true;
    }
}
