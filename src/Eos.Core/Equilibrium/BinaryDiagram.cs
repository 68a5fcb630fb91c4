using Eos.Common.Text;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>
/// The phase diagram of two species, by the common tangent at equal electron density. Each row is held
/// against the first solid at equal pressure, which supplies its doubts and its further columns.
/// </summary>
internal sealed class BinaryDiagram : IDiagram
{
    private const int DefaultSteps = 100;

    // For C/O the two methods agree to 0.005 in x_solid and 0.002 in ln T. Beyond these they disagree.
    private const double MostFractionShift = 0.05;
    private const double MostTemperatureShift = 0.02;

    // The doubts about a first solid that hold for the row too.
    private const Validity SharedFlags = Validity.FitRange | Validity.SeveralSolutions;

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
        var freezing = new FreezingSearch(eos);
        var mixture = new BinaryMixture(eos.Species[0], eos.Species[1]);
        return row =>
        {
            double x = _fractions[row];
            FirstSolid solid = AtEqualPressure(freezing, mixture.MassFractions(1 - x, x));
            return tangent.At(_density, x) is { } point ? RowOf(x, point, solid) : Unsolved(x, solid, eos.Model);
        };
    }

    /// <summary>
    /// That search tries more states than the tangent does. A term that fails there must not cost the row.
    /// </summary>
    private FirstSolid AtEqualPressure(FreezingSearch freezing, double[] liquid)
    {
        try
        {
            return freezing.At(_density, liquid);
        }
        catch (EosException e) when (e is not EosInputException)
        {
            return new(liquid.Length)
            {
                Flags = Validity.NoSolution,
                Remarks = [new("the solid at equal pressure cannot be found", e.Message)],
            };
        }
    }

    private EquilibriumRow RowOf(double x, Coexistence point, FirstSolid solid)
    {
        Validity flags = point.Flags | (solid.Flags & SharedFlags);
        List<Remark> remarks = [.. solid.Remarks];
        bool isSameSolid = Math.Abs(solid.NumberFractions[1] - point.SolidFraction) <= MostFractionShift;
        if (solid.Flags.HasFlag(Validity.NoSolution))
        {
            flags |= Validity.FitRange;
        }
        else if (!isSameSolid || Math.Abs(solid.Temperature / point.Temperature - 1) > MostTemperatureShift)
        {
            flags |= Validity.SeveralSolutions;
            remarks.Add(FreezingRemarks.DiffersAtEqualPressure(solid));
        }

        double[] numbers = [x, point.SolidFraction, point.Temperature, point.Gamma];
        if (_withContrast)
        {
            // Equal electron density can give the contrast the wrong sign, so these are at equal pressure.
            // A row never mixes the numbers of two solids.
            numbers = isSameSolid
                ? [.. numbers, solid.LatentHeat, solid.DensityContrast]
                : [.. numbers, double.NaN, double.NaN];
        }

        return new(numbers, flags) { Remarks = remarks };
    }

    private EquilibriumRow Unsolved(double x, FirstSolid solid, Model model)
    {
        var row = EquilibriumRow.Unsolved([x], Columns(_withContrast).Length);
        if (solid.Flags.HasFlag(Validity.NoSolution))
        {
            return row with { Remarks = [new FreezingRemarks(model).NoCrossing] };
        }

        return row with
        {
            Flags = row.Flags | Validity.SeveralSolutions,
            Remarks = [FreezingRemarks.DiffersAtEqualPressure(solid)],
        };
    }
}
