using System.Runtime.CompilerServices;
using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>The latest state of each point of a chunk. A row holds evaluated quantities and nothing else.</summary>
internal sealed class Rows(int count, Quantity[] columns)
{
    private readonly double[] _values = new double[count * columns.Length];

    public StateRow this[int point]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ValuesOf(point));
    }

    /// <summary>Takes a point's state from results that hold one column after another, each this long.</summary>
    public void Fill(int point, ReadOnlySpan<double> results, int columnLength)
    {
        Span<double> row = ValuesOf(point);
        for (int column = 0; column < row.Length; column++)
        {
            row[column] = results[column * columnLength];
        }
    }

    /// <summary>A copy of a point's state, which outlasts its next evaluation.</summary>
    public double[] Save(int point) => ValuesOf(point).ToArray();

    public void Restore(int point, double[] saved) => saved.CopyTo(ValuesOf(point));

    /// <summary>Mixes a saved state of the other phase into a point's, by the lever rule.</summary>
    public void Mix(int point, double[] other, double otherShare)
    {
        Span<double> row = ValuesOf(point);
        for (int column = 0; column < row.Length; column++)
        {
            double ours = row[column];
            double theirs = other[column];
            row[column] = columns[column].Formula switch
            {
                Formula.Flags => (int)ours | (int)theirs,
                Formula.Phase => otherShare > 0.5 ? theirs : ours,

                // An infinite value that both share would otherwise become NaN.
                _ when ours == theirs => ours,
                _ => ours + otherShare * (theirs - ours),
            };
        }
    }

    public void Clear() => Array.Clear(_values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> ValuesOf(int point) => _values.AsSpan(point * columns.Length, columns.Length);
}
