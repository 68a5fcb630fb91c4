namespace Eos.Comparisons;

/// <summary>The median size of many numbers, to 0.2%, in memory that does not grow with their count.</summary>
internal sealed class MedianSize
{
    // Sizes are counted in bins of 1/256 of an octave: a float's exponent and the first 8 bits of its fraction.
    private const int DroppedBits = 15;
    private const int BinsPerOctave = 256;
    private const int Octaves = 256;
    private const double LargestBinned = 1e38;

    // An octave gets its bins when a size first falls into it.
    private readonly int[]?[] _counts = new int[Octaves][];
    private long _total;

    /// <summary>0 if there are no numbers.</summary>
    public double Value
    {
        get
        {
            long half = (_total + 1) / 2;
            int bin = 0;
            for (long seen = CountIn(0); seen < half; seen += CountIn(bin))
            {
                bin++;
            }

            const int MiddleOfBin = 1 << (DroppedBits - 1);
            return bin == 0 ? 0 : BitConverter.Int32BitsToSingle(bin << DroppedBits | MiddleOfBin);
        }
    }

    public void Add(double number)
    {
        float size = (float)Math.Min(Math.Abs(number), LargestBinned);
        int bin = BitConverter.SingleToInt32Bits(size) >> DroppedBits;
        int[] octave = _counts[bin / BinsPerOctave] ??= new int[BinsPerOctave];
        octave[bin % BinsPerOctave]++;
        _total++;
    }

    private int CountIn(int bin) => _counts[bin / BinsPerOctave]?[bin % BinsPerOctave] ?? 0;
}
