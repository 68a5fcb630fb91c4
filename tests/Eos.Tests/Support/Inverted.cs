using CsCheck;
using Eos.Common.Text;
using Eos.Inversion;

namespace Eos.Tests.Support;

/// <summary>One state that an inversion returned.</summary>
internal sealed record Inverted(IReadOnlyDictionary<string, double> Values)
{
    private static readonly string[] Columns = ["rho", "T", "U", "P", "S", "H", "cv", "solid_fraction", "flags"];

    public double Rho => Values["rho"];

    public double T => Values["T"];

    public double SolidFraction => Values["solid_fraction"];

    public Validity Flags => (Validity)Values["flags"];

    public double this[string column] => Values[column];

    /// <summary>Seeded states over the whole accepted range.</summary>
    public static Inverted[] Draw(Sample sample, int count) => At(sample, Generate.Points.Draw(count));

    public static Inverted[] At(Sample sample, params (double Rho, double T)[] points) =>
        Many(sample, Given.RhoT, points);

    public static Inverted One(Sample sample, Given given, double first, double second, double densityGuess = 0) =>
        Many(sample, given, [(first, second)], [densityGuess])[0];

    public static Inverted Nearest(Sample sample, Given given, double first, double second) =>
        Many(sample, given, [(first, second)], nearest: true)[0];

    public static Inverted[] Many(
        Sample sample,
        Given given,
        IEnumerable<(double First, double Second)> pairs,
        double[]? densityGuess = null,
        double[]? temperatureGuess = null,
        bool nearest = false
    )
    {
        EquationOfState eos = sample.Eos;
        Selection selection = eos.Select(Columns);
        double[] first = [.. pairs.Select(pair => pair.First)];
        double[] second = [.. pairs.Select(pair => pair.Second)];
        double[] results = new double[Columns.Length * first.Length];
        double[] x = sample.Fractions;
        Validity outcomes = nearest
            ? eos.InvertNearest(given, selection, first, second, x, results, densityGuess, temperatureGuess)
            : eos.Invert(given, selection, first, second, x, results, densityGuess, temperatureGuess);

        double[][] columns = [.. results.Chunk(first.Length)];
        Inverted StateAt(int point) => new(Columns.Zip(columns.Select(column => column[point])).ToDictionary());
        Inverted[] states = [.. Enumerable.Range(0, first.Length).Select(StateAt)];
        Assert.Equal(outcomes.HasFlag(Validity.NoSolution), states.Any(state => state.Has(Validity.NoSolution)));
        return states;
    }

    /// <summary>Whether it carries any of these flags.</summary>
    public bool Has(Validity flags) => (Flags & flags) != 0;

    public (double First, double Second) Pair(Given given) => (this[given.Columns()[0]], this[given.Columns()[1]]);

    public override string ToString() => $"{Wording.Point(Rho, T)} [{Flags}]";
}
