using Eos.Common.Text;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>The phase diagram of two species, by the common tangent at equal electron density.</summary>
internal sealed class BinaryDiagram : IDiagram
{
    private const int DefaultSteps = 100;

    private readonly double _density;
    private readonly double[] _fractions;
    private readonly bool _withContrast;

    public BinaryDiagram(double density, Axis? fractions, bool withContrast)
    {
        Axis x = fractions?.Renamed("x") ?? Axis.Linear("x", 0, 1, DefaultSteps + 1);
        Axes = [x];
        _density = density;
        _fractions = x.ToArray();
        _withContrast = withContrast;
    }

    public IReadOnlyList<Axis> Axes { get; }

    public int Count => _fractions.Length;

    public static Column[] Columns(bool withContrast)
    {
        Column[] columns =
        [
            new("x_liquid", meaning: "the second species' number fraction in the liquid"),
            new("x_solid", meaning: "the same in the solid"),
            Column.Named("T"),
            Column.Named("Gamma"),
        ];
        return withContrast ? [.. columns, EquilibriumColumns.LatentHeat, EquilibriumColumns.DensityContrast] : columns;
    }

    public string PlaceOf(int row) => $"x = {NumberText.Brief(_fractions[row])}";

    public Func<int, EquilibriumRow> SearchIn(EquationOfState eos)
    {
        var tangent = new CommonTangent(eos);
        return row => RowOf(eos, _fractions[row], tangent.At(_density, _fractions[row]));
    }

    private EquilibriumRow RowOf(EquationOfState eos, double x, Coexistence? point)
    {
        if (point is null)
        {
            return EquilibriumRow.Unsolved([x], Columns(_withContrast).Length) with
            {
                Remarks = [new FreezingRemarks(eos.Model).NoCrossing],
            };
        }

        var row = new EquilibriumRow([x, point.SolidFraction, point.Temperature, point.Gamma], point.Flags);
        return _withContrast ? WithContrast(row, eos, x, point) : row;
    }

    /// <summary>
    /// Equal electron density can give the contrast the wrong sign, so the solid is taken to equal pressure.
    /// </summary>
    private EquilibriumRow WithContrast(EquilibriumRow row, EquationOfState eos, double x, Coexistence point)
    {
        double[] liquid = new BinaryMixture(eos.Species[0], eos.Species[1]).MassFractions(1 - x, x);
        double[] solid = [1 - point.SolidFraction, point.SolidFraction];
        if (new FreezingSearch(eos).Near(_density, liquid, solid, point.Temperature) is { } found)
        {
            return row with { Numbers = [.. row.Numbers, found.LatentHeat, found.DensityContrast] };
        }

        return new([.. row.Numbers, double.NaN, double.NaN], row.Flags | Validity.NoSolution)
        {
            Remarks = [FreezingRemarks.NotAtEqualPressure],
        };
    }
}
