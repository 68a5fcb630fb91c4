using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Tools.ElectronTiles;

/// <summary>A square of index cells, and the polynomial fitted over it.</summary>
internal sealed record Tile(int Column, int Row, int Cells)
{
    private const int NodesPerSide = 16;

    // The orders of differentiation in (ln x_r, ln τ). Fitting them all keeps the second derivatives as good as the value.
    private static readonly (int X, int Y)[] Orders = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)];

    private static readonly (double X, double Y)[] FitNodes = Square(
        i => Math.Cos(Math.PI * i / (NodesPerSide - 1)),
        NodesPerSide
    );
    private static readonly (double X, double Y)[] TestNodes = Square(i => i / 3.0 - 1, 7);
    private static readonly QR<double> Solver = Design(FitNodes).QR();
    private static readonly Matrix<double> TestDesign = Design(TestNodes);

    public double HalfX => 0.5 * Cells / CellsPerLogX;

    public double HalfY => 0.5 * Cells / CellsPerLogTau;

    public double CentreX => MinLogX + (double)Column / CellsPerLogX + HalfX;

    public double CentreY => MinLogTau + (double)Row / CellsPerLogTau + HalfY;

    /// <summary>Whether its hottest, thinnest corner is beyond the Sommerfeld series, with a margin for rounding.</summary>
    public bool IsNeeded =>
        Math.Exp(CentreY + HalfY) > 0.999 * MinTemperatureOverFermi * FermiGas.FermiEnergy(Math.Exp(CentreX - HalfX));

    public IEnumerable<Tile> Quarters =>
        [
            new(Column, Row, Cells / 2),
            new(Column + Cells / 2, Row, Cells / 2),
            new(Column, Row + Cells / 2, Cells / 2),
            new(Column + Cells / 2, Row + Cells / 2, Cells / 2),
        ];

    /// <summary>The least-squares polynomial, and its worst error between the nodes relative to the function that each derivative feeds.</summary>
    public (double[] Coefficients, double Error) Fit()
    {
        Vector<double> wanted = Vector<double>.Build.DenseOfEnumerable(
            FitNodes.SelectMany(Sample).Select(sample => sample.Value)
        );
        Vector<double> coefficients = Solver.Solve(wanted);
        double error = TestNodes
            .SelectMany(Sample)
            .Zip(TestDesign * coefficients, (sample, fitted) => Math.Abs(fitted - sample.Value) / sample.Scale)
            .Max();
        return (coefficients.ToArray(), error);
    }

    private IEnumerable<(double Value, double Scale)> Sample((double X, double Y) node)
    {
        double x = Math.Exp(CentreX + node.X * HalfX),
            tau = Math.Exp(CentreY + node.Y * HalfY);
        FermiGas gas = FermiGas.At(x, tau),
            ground = FermiGas.Ground(x, tau);
        double g = gas.F - ground.F,
            p = gas.P - ground.P,
            u = g + gas.S;
        (double Value, double Scale)[] derivatives =
        [
            (g, gas.S),
            (3 * p, 3 * gas.PT),
            (-u, gas.Cv),
            (9 * (gas.PRho - ground.PRho - p), 9 * gas.PRho),
            (3 * (gas.PT - p), 3 * gas.PT),
            (u - gas.Cv, gas.Cv),
        ];
        return derivatives
            .Zip(Orders, (d, order) => (d, Size: Math.Pow(HalfX, order.X) * Math.Pow(HalfY, order.Y)))
            .Select(scaled => (scaled.d.Value * scaled.Size, scaled.d.Scale * scaled.Size));
    }

    private static (double, double)[] Square(Func<int, double> node, int count) =>
        [.. from i in Enumerable.Range(0, count) from j in Enumerable.Range(0, count) select (node(i), node(j))];

    private static Matrix<double> Design((double X, double Y)[] nodes) =>
        Matrix<double>.Build.DenseOfRows(
            from node in nodes
            from order in Orders
            select Enumerable
                .Range(0, Order * Order)
                .Select(k => Derivative(node.X, k % Order, order.X) * Derivative(node.Y, k / Order, order.Y))
        );

    private static double Derivative(double x, int power, int order) =>
        order == 0 ? Math.Pow(x, power)
        : power == 0 ? 0
        : power * Derivative(x, power - 1, order - 1);
}
