using Eos.Common.Text;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>The phase diagram of three species, on a grid of the second's fraction x and the third's y.</summary>
internal sealed class TernaryDiagram : IDiagram
{
    private const int DefaultSteps = 40;
    private const long MostPairs = 1_000_000;

    // A first fraction 1 − x − y within this of 0 is the rounding of a liquid on the triangle's edge.
    private const double EdgeRounding = 1e-14;

    private readonly double _density;
    private readonly double[][] _liquids;
    private readonly long _outside;
    private readonly bool _hasOwnAxes;

    public TernaryDiagram(double density, Axis? second, Axis? third)
    {
        Axis xs = second?.Renamed("x") ?? WholeRange("x");
        Axis ys = third?.Renamed("y") ?? WholeRange("y");
        if (xs.Count * ys.Count > MostPairs)
        {
            throw new EosInputException($"x and y make {xs.Count * ys.Count} pairs; {Remedy.FewerValues} {MostPairs}");
        }

        _liquids =
        [
            .. from y in ys.ToArray()
            from x in xs.ToArray()
            let first = 1 - x - y
            where first > -EdgeRounding
            select new[] { first < EdgeRounding ? 0 : first, x, y },
        ];
        if (_liquids.Length == 0)
        {
            throw ys.Written.Error("x + y is above 1 in every pair, which leaves no room for the first species");
        }

        Axes = [xs, ys];
        _density = density;
        _outside = xs.Count * ys.Count - Count;
        _hasOwnAxes = second is not null && third is not null;
    }

    public IReadOnlyList<Axis> Axes { get; }

    public int Count => _liquids.Length;

    public IEnumerable<Note> Notes =>
        _hasOwnAxes && _outside > 0 ? [new($"left out: {Wording.Count(_outside, "pair")} with x + y above 1")] : [];

    public static Column[] Columns(IReadOnlyList<Species> species) =>
        [
            .. EquilibriumColumns.OfEach(species, "x_liquid", "number fraction in the liquid"),
            .. EquilibriumColumns.OfEach(species, "x_solid", "number fraction in the solid"),
            .. EquilibriumColumns.OfFirstSolid,
        ];

    public string PlaceOf(int row) =>
        $"x = {NumberText.Brief(_liquids[row][1])}, y = {NumberText.Brief(_liquids[row][2])}";

    public Func<int, EquilibriumRow> SearchIn(EquationOfState eos)
    {
        var search = new FreezingSearch(eos);
        return row =>
        {
            double[] liquid = _liquids[row];
            double[] masses = [.. liquid.Zip(eos.Species, (x, species) => x * species.A)];
            FirstSolid solid = search.At(_density, [.. masses.Select(mass => mass / masses.Sum())]);
            double[] numbers = [.. liquid, .. solid.NumberFractions, .. EquilibriumColumns.NumbersOf(solid)];
            return new(numbers, solid.Flags) { Remarks = solid.Remarks };
        };
    }

    private static Axis WholeRange(string column) => Axis.Parse(column, $"0:1:{DefaultSteps + 1}:linear");
}
