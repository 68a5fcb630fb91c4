using System.Globalization;
using System.Text;
using Eos.Files.Writers;

namespace Eos.Tests.Files;

/// <summary>The writers' numbers read back, and are the text of .NET's own formatting wherever that does.</summary>
public class ExactNumberTests
{
    private const int Seed = 2010;

    [Fact]
    public void Any_bits_are_written_as_dotnet_writes_them()
    {
        var random = new Random(Seed);
        AssertSameText(Enumerable.Range(0, 500_000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64())));
    }

    [Fact]
    public void So_are_short_decimals_of_every_size_and_their_neighbours()
    {
        var random = new Random(Seed);
        IEnumerable<double> decimals =
            from exponent in Enumerable.Range(-30, 60).Concat([-324, -308, -100, -99, 99, 100, 290])
            from digits in Enumerable.Range(1, 17)
            from _ in Enumerable.Range(0, 30)
            let mantissa = random.NextInt64((long)Math.Pow(10, digits))
            select double.Parse($"{mantissa}e{exponent}", CultureInfo.InvariantCulture);
        AssertSameText(decimals.SelectMany(WithNeighbours));
    }

    [Fact]
    public void So_are_powers_and_special_values()
    {
        IEnumerable<double> ofTwo = Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent));
        IEnumerable<double> ofTen = Enumerable
            .Range(-323, 632)
            .Select(exponent => double.Parse($"1e{exponent}", CultureInfo.InvariantCulture));
        double[] special = [0, double.NaN, double.PositiveInfinity, double.MaxValue];
        AssertSameText(ofTwo.Concat(ofTen).Concat(special).SelectMany(WithNeighbours));
    }

    [Fact]
    public void Nearly_every_computed_number_takes_the_fast_way()
    {
        double[] values = [.. Enumerable.Range(1, 10_000).Select(i => Math.Exp(i / 100.0 - 50.005))];
        Assert.InRange(values.Count(value => Found([value]).IsFound[0] != 0), 0.999 * values.Length, values.Length);
    }

    [Fact]
    public void Ties_go_as_in_dotnet()
    {
        // From 1e7 to 1e28, doubles are coarse enough to fall halfway between decimals.
        var random = new Random(Seed);
        IEnumerable<double> coarse =
            from exponent in Enumerable.Range(-30, 70)
            from zeros in Enumerable.Range(0, 40)
            from _ in Enumerable.Range(0, 50)
            select Math.ScaleB(random.NextInt64(1L << 52, 1L << 53) >> zeros << zeros, exponent);
        AssertSameText(coarse);
    }

    private static ShortestDecimal Found(ReadOnlySpan<double> values)
    {
        ShortestDecimal decimals = default;
        decimals.Find(values);
        return decimals;
    }

    private static double[] WithNeighbours(double x) => [Math.BitDecrement(x), x, Math.BitIncrement(x)];

    private static void AssertSameText(IEnumerable<double> values)
    {
        byte[] text = new byte[ExactNumber.Room];
        foreach (double[] lanes in values.SelectMany(size => new[] { size, -size }).Chunk(ShortestDecimal.Lanes))
        {
            ShortestDecimal decimals = Found(lanes);
            foreach ((int lane, double value) in lanes.Index())
            {
                int length = ExactNumber.Write(decimals, lane, text);
                string written = Encoding.ASCII.GetString(text, 0, length);
                string ofDotnet = value.ToString(CultureInfo.InvariantCulture);
                Assert.Equal(value, double.Parse(written, CultureInfo.InvariantCulture));
                if (double.Parse(ofDotnet, CultureInfo.InvariantCulture).Equals(value))
                {
                    Assert.Equal(ofDotnet, written);
                }
            }
        }
    }
}
