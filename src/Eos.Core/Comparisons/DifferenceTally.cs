namespace Eos.Comparisons;

/// <summary>
/// The largest and the median relative difference of one quantity, in memory that does not grow with the run.
/// </summary>
internal sealed class DifferenceTally(Quantity quantity, int capacity)
{
    private readonly MedianSize _median = new();
    private readonly double[] _latest = new double[capacity];

    public Quantity Quantity => quantity;

    /// <summary>The differences of the last block.</summary>
    public ArraySegment<double> Latest { get; private set; }

    public double Largest { get; private set; }

    public Place? Worst { get; private set; }

    /// <summary>Points where only one model has a value.</summary>
    public long Unmatched { get; private set; }

    public double Median => _median.Value;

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

            _median.Add(difference);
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
