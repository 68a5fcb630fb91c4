using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>
/// One thread's room for a vector of points. It outlasts a call, so a composition that comes again is not worked out
/// again. That changes no bit of any result.
/// </summary>
internal sealed unsafe class Workspace<T, TPlain>
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // Up to so many species, a loop compares two rows sooner than a call would.
    private const int ShortRow = 8;

    [ThreadStatic]
    private static Workspace<T, TPlain>? _ofThisThread;

    private readonly AlignedArray<PointSet<T, TPlain>> _points = new(1);
    private AlignedArray<TPlain> _massFractions = new(0);
    private AlignedArray<T> _termValues = new(0);
    private int[] _present = [];

    // A flag, since emptying and refilling the thread's slot would look that up twice for every single point.
    private bool _isBorrowed;

    // The mass fractions that all lanes last shared, as bits, so that a NaN or a −0 equals only itself.
    private long[] _sharedRow = [];

    public ref PointSet<T, TPlain> Points => ref _points.Values[0];

    public KnownComposition<T> Composition { get; } = new();

    /// <summary>This thread's own. If that was not returned, as after an exception, it is made anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Workspace<T, TPlain> Borrow()
    {
        Workspace<T, TPlain>? workspace = _ofThisThread;
        if (workspace is null || workspace._isBorrowed)
        {
            workspace = _ofThisThread = new();
        }

        workspace._isBorrowed = true;
        return workspace;
    }

    public void Return() => _isBorrowed = false;

    /// <summary>Room for each term's free energy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> TermValues(int count)
    {
        if (_termValues.Length < count)
        {
            _termValues = new(count);
        }

        return _termValues.Values[..count];
    }

    /// <summary>Sets the composition and the points' means from a batch. Spare lanes repeat the last point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReadComposition(IonFactors[] species, in Batch batch, int start, int count)
    {
        long* firstRow = (long*)batch.Fractions + (long)start * batch.FractionStride;
        var row = new ReadOnlySpan<long>(firstRow, species.Length);
        int rows = batch.FractionStride == 0 || AreAlike(firstRow, species.Length, count) ? 1 : count;
        bool wasUniform = species == Composition.Species && Composition.IsUniform;
        bool isKnown = rows == 1 && wasUniform && IsShared(row);
        if (!isKnown)
        {
            Replace(species, firstRow, rows);
        }
    }

    /// <summary>Whether this is the row that all lanes last shared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsShared(ReadOnlySpan<long> row)
    {
        ReadOnlySpan<long> shared = _sharedRow.AsSpan(0, row.Length);
        if (row.Length > ShortRow)
        {
            return row.SequenceEqual(shared);
        }

        long differences = 0;
        for (int j = 0; j < row.Length; j++)
        {
            differences |= row[j] ^ shared[j];
        }

        return differences == 0;
    }

    private void Replace(IonFactors[] species, long* firstRow, int rows)
    {
        if (_present.Length < species.Length)
        {
            _present = new int[species.Length];
            _sharedRow = new long[species.Length];
            _massFractions = new(species.Length);
        }

        new ReadOnlySpan<long>(firstRow, species.Length).CopyTo(_sharedRow);
        ReadOnlySpan<int> present = FindPresent(firstRow, species.Length, rows);
        Composition.Start(species, present, isUniform: rows == 1);

        ref PointSet<T, TPlain> points = ref Points;
        points.Mixture.Average(Gather((double*)firstRow, species.Length, rows, present), Composition);
        points.MeanZ = T.Constant(points.Mixture.Z);
    }

    /// <summary>Whether each row equals the next.</summary>
    private static bool AreAlike(long* firstRow, int length, int rows)
    {
        var allButLast = new ReadOnlySpan<long>(firstRow, (rows - 1) * length);
        return allButLast.SequenceEqual(new(firstRow + length, allButLast.Length));
    }

    /// <summary>
    /// The species that are not 0 in every row. Most of a large net is, so they are passed a vector at a time.
    /// </summary>
    private ReadOnlySpan<int> FindPresent(long* firstRow, int length, int rows)
    {
        int[] present = _present;
        int count = 0;
        int j = 0;
        for (; j + Vector<long>.Count <= length; j += Vector<long>.Count)
        {
            Vector<long> bits = Vector<long>.Zero;
            for (int row = 0; row < rows; row++)
            {
                bits |= Vector.Load(firstRow + row * length + j);
            }

            if (bits == Vector<long>.Zero)
            {
                continue;
            }

            for (int k = 0; k < Vector<long>.Count; k++)
            {
                // Written in any case and kept if present, since a branch here would be mispredicted.
                present[count] = j + k;
                count += bits[k] != 0 ? 1 : 0;
            }
        }

        for (; j < length; j++)
        {
            long bits = 0;
            for (int row = 0; row < rows; row++)
            {
                bits |= firstRow[row * length + j];
            }

            present[count] = j;
            count += bits != 0 ? 1 : 0;
        }

        return present.AsSpan(0, count);
    }

    /// <summary>Each present species' mass fractions, with a row in each lane.</summary>
    private ReadOnlySpan<TPlain> Gather(double* firstRow, int length, int rows, ReadOnlySpan<int> present)
    {
        Span<TPlain> gathered = _massFractions.Values[..present.Length];
        if (rows == 1)
        {
            for (int k = 0; k < present.Length; k++)
            {
                gathered[k] = firstRow[present[k]];
            }

            return gathered;
        }

        Span<double> lanes = MemoryMarshal.Cast<TPlain, double>(gathered);
        for (int lane = 0; lane < TPlain.Width; lane++)
        {
            double* row = firstRow + Math.Min(lane, rows - 1) * length;
            for (int k = 0; k < present.Length; k++)
            {
                lanes[k * TPlain.Width + lane] = row[present[k]];
            }
        }

        return gathered;
    }
}
