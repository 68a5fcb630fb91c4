using Eos.Evaluation;
using Eos.Inversion;

namespace Eos.Tests.Core;

/// <summary>
/// A single point has its species in the lanes, and a thread keeps its last composition and its room for inversions.
/// None of that may show in a result.
/// </summary>
public class LonePointTests
{
    private const int Points = 240;

    private static readonly string[] Columns = ["F", "U", "P", "cv", "chi_T", "chi_rho", "chi_e", "d_dlnT.cv", "flags"];

    public static TheoryData<string, int> ModelsAndSizes()
    {
        TheoryData<string, int> cases = [];
        foreach (string model in Model.Names)
        {
            foreach (int species in (int[])[1, 2, 3, 11, 60])
            {
                cases.Add(model, species);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(ModelsAndSizes))]
    public void A_point_has_the_bits_that_it_has_in_a_batch(string model, int species)
    {
        EquationOfState eos = Model.Load(model).Bind(Net(species));
        Selection selection = eos.Select(Columns);
        (double[] rho, double[] t, double[][] x) = Zones(species);
        double[] together = new double[Columns.Length * Points];
        eos.Evaluate(selection, rho, t, [.. x.SelectMany(row => row)], together);

        double[] alone = new double[Columns.Length];
        for (int i = 0; i < Points; i++)
        {
            eos.EvaluatePoint(selection, rho[i], t[i], x[i], alone);
            Assert.Equal(RowOf(together, i), alone);
        }
    }

    [Fact]
    public void So_has_every_other_column()
    {
        EquationOfState eos = Model.Load("stellar2026").Bind(Net(5));
        Selection selection = eos.Select([.. eos.Quantities.Select(quantity => quantity.Name)]);
        (double[] rho, double[] t, double[][] x) = Zones(5);
        double[] together = new double[eos.Quantities.Count * Points];
        eos.Evaluate(selection, rho, t, [.. x.SelectMany(row => row)], together);

        double[] alone = new double[eos.Quantities.Count];
        for (int i = 0; i < Points; i++)
        {
            eos.EvaluatePoint(selection, rho[i], t[i], x[i], alone);
            Assert.Equal(RowOf(together, i), alone);
        }
    }

    [Theory]
    [InlineData(1e4)]
    [InlineData(1e5)]
    [InlineData(1e7)]
    public void So_have_neighbours_whose_logarithms_are_equal(double rho)
    {
        var sample = new Sample(Model.Load("stellar2026"), "c12=0.5,o16=0.5");
        Selection selection = sample.Eos.Select("d_dlnT.cv");

        // The doubles around kT = 0.02 E_F, where the tiles take over from the series, and some among pairs.
        double xr = sample.Value("x_r", rho, 1e7);
        double fermiEnergy = xr * xr / (1 + Math.Sqrt(1 + xr * xr)) * PhysicalConstants.ElectronRestEnergy;
        double[] seam = Around(0.02 * fermiEnergy / PhysicalConstants.Boltzmann);
        double[] densities = [.. seam.Select(_ => rho), .. Around(rho)];
        double[] temperatures = [.. seam, .. Around(rho).Select(_ => 3e9)];

        // Shifted by one, so that each pair of neighbours shares a vector once.
        foreach (int first in (int[])[0, 1])
        {
            double[] together = new double[densities.Length - first];
            sample.Eos.Evaluate(
                selection,
                densities.AsSpan(first),
                temperatures.AsSpan(first),
                sample.Fractions,
                together
            );
            IEnumerable<double> alone = densities.Zip(temperatures, (d, t) => sample.Value("d_dlnT.cv", d, t));
            Assert.Equal(alone.Skip(first), together);
        }
    }

    [Theory]
    [InlineData("pc2010")]
    [InlineData("stellar2026")]
    public void Every_width_of_vectors_gives_the_same_bits(string model)
    {
        EquationOfState eos = Model.Load(model).Bind(Net(11));
        (double[] rho, double[] t, double[][] x) = Zones(11);
        double[] On(VectorWidth width)
        {
            double[] results = new double[Columns.Length * Points];
            eos.Evaluate(eos.Select(Columns), rho, t, [.. x.SelectMany(row => row)], results, width);
            return results;
        }

        Assert.Equal(On(VectorWidth.Vector128), On(VectorWidth.Vector256));
        Assert.Equal(On(VectorWidth.Vector128), On(VectorWidth.Vector512));
    }

    [Fact]
    public void What_a_thread_did_before_does_not_show()
    {
        // The same row of fractions means something else to each.
        EquationOfState[] plasmas =
        [
            Model.Load("pc2010").Bind("c12", "o16", "ne22"),
            Model.Load("stellar2026").Bind("c12", "o16", "ne22"),
            Model.Load("pc2010").With("polarization-crystal.a1=1").Bind("o16", "fe56", "he4"),
        ];
        double[][] rows =
        [
            [0.5, 0.5, 0],
            [0.5, 0.5, 0],
            [0.25, 0.75, 0],
            [0, 0.5, 0.5],
            [0.3, 0.3, 0.4],
        ];
        var calls = (from row in rows from t in (double[])[1e6, 1e8] from eos in plasmas select (eos, t, row)).ToList();
        calls.AddRange([.. calls.OrderBy(call => Array.IndexOf(plasmas, call.eos))]);

        foreach ((EquationOfState eos, double t, double[] row) in calls)
        {
            Selection all = eos.Select([.. eos.Quantities.Select(quantity => quantity.Name)]);
            double[] Everything()
            {
                double[] results = new double[all.Quantities.Count];
                eos.EvaluatePoint(all, 1e7, t, row, results);
                return results;
            }

            double[] onNewThread = [];
            var thread = new Thread(() => onNewThread = Everything());
            thread.Start();
            thread.Join();

            Assert.Equal(onNewThread, Everything());
        }
    }

    [Fact]
    public void Bad_fractions_are_refused_each_time_and_leave_nothing_behind()
    {
        EquationOfState eos = Model.Load("pc2010").Bind("c12", "o16");
        double before = eos.At(1e6, 1e7, 0.5, 0.5).Pressure;
        foreach (
            double[] bad in (double[][])
                [
                    [0.5, 0.6],
                    [0, 0],
                    [1, double.NaN],
                    [1.5, -0.5],
                ]
        )
        {
            Assert.Throws<EosInputException>(() => eos.At(1e6, 1e7, bad));
            Assert.Throws<EosInputException>(() => eos.At(1e6, 1e7, bad));
            Assert.Equal(before, eos.At(1e6, 1e7, 0.5, 0.5).Pressure);
        }
    }

    [Theory]
    [InlineData(Given.RhoU)]
    [InlineData(Given.RhoP)]
    [InlineData(Given.RhoS)]
    [InlineData(Given.RhoH)]
    [InlineData(Given.PT)]
    [InlineData(Given.TH)]
    [InlineData(Given.PS)]
    [InlineData(Given.PH)]
    public void An_inversion_has_the_bits_that_it_has_in_a_batch(Given given)
    {
        EquationOfState eos = Model.Load("pc2010").Bind(Net(3));
        (double[] rho, double[] t, double[][] x) = Zones(3);
        double[] fractions = [.. x.SelectMany(row => row)];
        double[] targets = new double[2 * Points];
        eos.Evaluate(eos.Select(given.Columns()), rho, t, fractions, targets);

        // Some targets have no state, and some points no guess.
        double[] first = targets[..Points];
        double[] second = [.. targets[Points..].Select((value, i) => i % 40 == 7 && given != Given.PT ? -1 : value)];
        double[] guess = [.. t.Select((value, i) => i % 3 == 0 ? 0 : 1.01 * value)];
        Selection selection = eos.Select("rho", "T", "cv", "flags");
        double[] together = new double[4 * Points];
        eos.InvertNearest(given, selection, first, second, fractions, together, temperatureGuess: guess);

        double[] alone = new double[4];
        for (int i = 0; i < Points; i++)
        {
            eos.InvertNearest(given, selection, [first[i]], [second[i]], x[i], alone, temperatureGuess: [guess[i]]);
            Assert.Equal(RowOf(together, i), alone);
        }
    }

    private static double[] Around(double x) =>
        [
            .. Enumerable
                .Range(-40, 80)
                .Select(ulps => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) + ulps)),
        ];

    private static double[] RowOf(double[] results, int point) =>
        [.. results.Where((_, place) => place % Points == point)];

    /// <summary>Runs of zones share a composition, and most compositions lack some species.</summary>
    private static (double[] Rho, double[] T, double[][] X) Zones(int species)
    {
        var random = new Random(2010);
        double[] Composition()
        {
            double share = random.NextDouble();
            double[] x = [.. Enumerable.Range(0, species).Select(_ => Math.Max(0, random.NextDouble() - share))];
            x[random.Next(species)] += 0.5;
            double sum = x.Sum();
            return [.. x.Select(part => part / sum)];
        }

        var rows = new double[Points][];
        for (int i = 0; i < Points; i++)
        {
            rows[i] = i % 24 is > 0 and < 18 ? rows[i - 1] : Composition();
        }

        double[] rho = Generate.LogUniform(1e2, 1e10).Draw(Points);
        return (rho, [.. Generate.LogUniform(1e5, 1e10).Draw(Points).Reverse()], rows);
    }

    private static Species[] Net(int count) =>
        [.. Enumerable.Range(0, count).Select(j => new Species($"s{j}", Z: 2 + 7 * j % 25, A: 56 + j / 25))];
}
