using Eos.Models;
using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>Where one model last changes its phase up each column of a map; NaN where it does not.</summary>
internal sealed class MeltingLine(MapGrid grid, IReadOnlyList<double> phases, EquationOfState eos, Composition mixture)
{
    // A relative error in T that is well below a pixel.
    private const double Tolerance = 1e-4;

    private readonly double[] _fractions = [.. mixture.Fractions];

    /// <summary>The change in each column; or in each row, where the line runs straight up, as at a fixed Γ.</summary>
    public (double[] X, double[] Y) Points()
    {
        IEnumerable<int> columns = Enumerable.Range(0, grid.Columns);
        double[] heights = [.. columns.Select(HeightIn)];
        if (heights.Any(double.IsFinite))
        {
            return ([.. columns.Select(column => grid.Across[column])], heights);
        }

        IEnumerable<int> rows = Enumerable.Range(0, grid.Rows);
        return ([.. rows.Select(PlaceIn)], [.. rows.Select(row => grid.Up[row])]);
    }

    /// <summary>A point without a state has NaN for its phase, and is neither.</summary>
    private static bool IsChange(double one, double other) =>
        (one, other) is ((int)Phase.Liquid, (int)Phase.Solid) or ((int)Phase.Solid, (int)Phase.Liquid);

    /// <summary>On a ρ–T grid the change is located exactly; on others it is put midway between two points.</summary>
    private double HeightIn(int column)
    {
        bool isRhoT = grid.Across.Column == "rho" && grid.Up.Column == "T";
        for (int row = grid.Rows - 1; row > 0; row--)
        {
            double phaseAbove = phases[grid.PointAt(column, row)];
            if (IsChange(phases[grid.PointAt(column, row - 1)], phaseAbove))
            {
                return isRhoT
                    ? Bisect(grid.Across[column], grid.Up[row - 1], grid.Up[row], (Phase)phaseAbove)
                    : MapGrid.EdgeBefore(grid.Up, row);
            }
        }

        return double.NaN;
    }

    private double PlaceIn(int row)
    {
        for (int column = 1; column < grid.Columns; column++)
        {
            if (IsChange(phases[grid.PointAt(column - 1, row)], phases[grid.PointAt(column, row)]))
            {
                return MapGrid.EdgeBefore(grid.Across, column);
            }
        }

        return double.NaN;
    }

    private double Bisect(double density, double below, double above, Phase phaseAbove)
    {
        while (Math.Abs(above - below) > Tolerance * above)
        {
            double middle = (below + above) / 2;
            if (eos.At(density, middle, _fractions).Phase == phaseAbove)
            {
                above = middle;
            }
            else
            {
                below = middle;
            }
        }

        return (below + above) / 2;
    }
}
