namespace Eos.Host.Comparison;

/// <summary>A point of a comparison, as the first model found it.</summary>
internal sealed record Place(double Rho, double Temperature, double[] Fractions, bool PhasesDiffer);

/// <summary>The largest and the median relative difference of one quantity, in memory that does not grow with the run.</summary>
internal sealed class Difference(Quantity quantity, int capacity)
{
    // Sizes are counted in bins of 1/256 of an octave: the top bits of a float.
    private const int Shift = 15;

    private readonly int[] _counts = new int[1 << (31 - Shift)];
    private readonly double[] _latest = new double[capacity];

    public Quantity Quantity => quantity;

    /// <summary>The differences of the last block.</summary>
    public Memory<double> Latest => _latest;

    public double Largest { get; private set; }

    public Place? Worst { get; private set; }

    /// <summary>Points where only one model has a value.</summary>
    public long Unmatched { get; private set; }

    public double Median
    {
        get
        {
            long left = (_counts.Sum(count => (long)count) + 1) / 2;
            int bin = Array.FindIndex(_counts, count => (left -= count) <= 0);
            return bin == 0 ? 0 : BitConverter.Int32BitsToSingle(bin << Shift | 1 << (Shift - 1));
        }
    }

    /// <summary>(b − a)/|a|; ±1 where a is 0.</summary>
    public static double Relative(double a, double b) => a == b ? 0 : (b - a) / Math.Abs(a == 0 ? b : a);

    public void Add(ReadOnlySpan<double> first, ReadOnlySpan<double> other, Func<int, Place> place)
    {
        int worst = -1;
        for (int i = 0; i < first.Length; i++)
        {
            double difference = _latest[i] = Relative(first[i], other[i]);
            if (double.IsNaN(difference))
            {
                Unmatched += first[i].Equals(other[i]) ? 0 : 1;
                continue;
            }

            _counts[BitConverter.SingleToInt32Bits((float)Math.Min(Math.Abs(difference), 1e38)) >> Shift]++;
            (worst, Largest) = Math.Abs(difference) > Math.Abs(Largest) ? (i, difference) : (worst, Largest);
        }

        Worst = worst >= 0 ? place(worst) : Worst;
    }
}
