namespace Eos.Comparisons;

/// <summary>
/// The largest and the median relative difference of one quantity, in memory that does not grow with the run.
/// </summary>
internal sealed class DifferenceTally(Quantity quantity, int capacity)
{
    // Sizes are counted in bins of 1/256 of an octave: a float's exponent and the first 8 bits of its fraction.
    private const int DroppedBits = 15;
    private const double LargestBinned = 1e38;

    private readonly int[] _counts = new int[1 << (31 - DroppedBits)];
    private readonly double[] _latest = new double[capacity];

    public Quantity Quantity => quantity;

    /// <summary>The differences of the last block.</summary>
    public ArraySegment<double> Latest { get; private set; }

    public double Largest { get; private set; }

    public Place? Worst { get; private set; }

    /// <summary>Points where only one model has a value.</summary>
    public long Unmatched { get; private set; }

    public double Median
    {
        get
        {
            long half = (_counts.Sum(count => (long)count) + 1) / 2;
            int bin = 0;
            for (long seen = _counts[0]; seen < half; seen += _counts[bin])
            {
                bin++;
            }

            const int MiddleOfBin = 1 << (DroppedBits - 1);
            return bin == 0 ? 0 : BitConverter.Int32BitsToSingle(bin << DroppedBits | MiddleOfBin);
        }
    }

    public void Add(ReadOnlySpan<double> first, ReadOnlySpan<double> other, Func<int, Place> placeOf)
    {
        Latest = new(_latest, 0, first.Length);
        int? worst = null;
        for (int i = 0; i < first.Length; i++)
        {
            double difference = Difference.Relative(first[i], other[i]);
            _latest[i] = difference;
            if (double.IsNaN(difference))
            {
                Unmatched += first[i].Equals(other[i]) ? 0 : 1;
                continue;
            }

            float size = (float)Math.Min(Math.Abs(difference), LargestBinned);
            _counts[BitConverter.SingleToInt32Bits(size) >> DroppedBits]++;
            if (Math.Abs(difference) > Math.Abs(Largest))
            {
                Largest = difference;
                worst = i;
            }
        }

        if (worst is int point)
        {
            Worst = placeOf(point);
        }
    }
}
