using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Tools.ElectronTiles;

/// <summary>A tile, its polynomial, and that polynomial's worst relative error.</summary>
internal sealed record FittedTile(Tile Tile, double[] Coefficients, double Error);

/// <summary>The least-squares polynomial for g = (F − F_ground)/kT over a tile.</summary>
internal static class TileFit
{
    private const int FitNodesPerSide = 16;
    private const int TestNodesPerSide = 7;

    // The orders of differentiation in (ln x_r, ln τ). Fitting them all keeps the second derivatives as good as g.
    private static readonly (int X, int Y)[] Derivatives = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)];

    // Chebyshev's nodes for the fit, and evenly spaced ones for its test.
    private static readonly Node[] FitNodes = Square(FitNodesPerSide, i =>
        Math.Cos(Math.PI * i / (FitNodesPerSide - 1))
    );
    private static readonly Node[] TestNodes = Square(TestNodesPerSide, i => 2.0 * i / (TestNodesPerSide - 1) - 1);

    private static readonly QR<double> Solver = Design(FitNodes).QR();
    private static readonly Matrix<double> TestDesign = Design(TestNodes);

    public static FittedTile Of(Tile tile)
    {
        IEnumerable<double> wanted = FitNodes.SelectMany(node => Samples(tile, node)).Select(sample => sample.Value);
        Vector<double> coefficients = Solver.Solve(Vector<double>.Build.DenseOfEnumerable(wanted));

        IEnumerable<Sample> expected = TestNodes.SelectMany(node => Samples(tile, node));
        Vector<double> fitted = TestDesign * coefficients;
        double error = expected.Zip(fitted, (sample, value) => Math.Abs(value - sample.Value) / sample.Scale).Max();
        return new(tile, coefficients.ToArray(), error);
    }

    /// <summary>Each of <see cref="Derivatives"/> at a node, in the tile's coordinates.</summary>
    private static IEnumerable<Sample> Samples(Tile tile, Node node)
    {
        double x = Math.Exp(tile.CentreX + node.X * tile.HalfX);
        double tau = Math.Exp(tile.CentreY + node.Y * tile.HalfY);
        FermiGas gas = FermiGas.At(x, tau);
        FermiGas ground = FermiGas.Ground(x, tau);
        double g = gas.F - ground.F;
        double p = gas.P - ground.P;
        double u = g + gas.S;
        foreach ((int X, int Y) order in Derivatives)
        {
            // n ∝ x_r³, so each derivative in ln x_r brings a factor 3.
            Sample sample = order switch
            {
                (0, 0) => new(g, Scale: gas.S),
                (1, 0) => new(3 * p, Scale: 3 * gas.PT),
                (0, 1) => new(-u, Scale: gas.Cv),
                (2, 0) => new(9 * (gas.PRho - ground.PRho - p), Scale: 9 * gas.PRho),
                (1, 1) => new(3 * (gas.PT - p), Scale: 3 * gas.PT),
                (0, 2) => new(u - gas.Cv, Scale: gas.Cv),
                _ => throw new NotSupportedException($"The quadrature gives no derivative of order {order}."),
            };
            double toTile = Math.Pow(tile.HalfX, order.X) * Math.Pow(tile.HalfY, order.Y);
            yield return new(sample.Value * toTile, sample.Scale * toTile);
        }
    }

    private static Node[] Square(int side, Func<int, double> coordinate)
    {
        double[] line = [.. Enumerable.Range(0, side).Select(coordinate)];
        return [.. line.SelectMany(x => line.Select(y => new Node(x, y)))];
    }

    /// <summary>A row for each derivative at each node, and a column for each coefficient.</summary>
    private static Matrix<double> Design(Node[] nodes)
    {
        List<double[]> rows = [];
        foreach (Node node in nodes)
        {
            foreach ((int X, int Y) order in Derivatives)
            {
                double[] row = new double[Order * Order];
                for (int k = 0; k < row.Length; k++)
                {
                    double alongX = DerivativeOfPower(node.X, power: k % Order, order.X);
                    double alongY = DerivativeOfPower(node.Y, power: k / Order, order.Y);
                    row[k] = alongX * alongY;
                }

                rows.Add(row);
            }
        }

        return Matrix<double>.Build.DenseOfRowArrays(rows);
    }

    private static double DerivativeOfPower(double x, int power, int order)
    {
        if (order == 0)
        {
            return Math.Pow(x, power);
        }

        return power == 0 ? 0 : power * DerivativeOfPower(x, power - 1, order - 1);
    }

    /// <summary>A point in a tile's coordinates, which run from −1 to 1.</summary>
    private readonly record struct Node(double X, double Y);

    /// <summary>A derivative of g. Its error is judged against Scale, the reduced function that it feeds.</summary>
    private readonly record struct Sample(double Value, double Scale);
}
