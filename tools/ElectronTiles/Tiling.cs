using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Tools.ElectronTiles;

/// <summary>Covers the grid with tiles, and splits each until its polynomial is good enough.</summary>
internal static class Tiling
{
    // The ten digits that the exact method promises, with a margin for the points between the test nodes.
    private const double Tolerance = 3e-11;

    // In cells. A power of two, so that a tile can be halved down to one cell.
    private const int LargestSide = 16;

    /// <summary>The tiles, in an order that does not depend on the number of threads.</summary>
    public static List<FittedTile> Fit() => LargestTiles().AsParallel().AsOrdered().SelectMany(Refine).ToList();

    private static IEnumerable<Tile> LargestTiles()
    {
        for (int column = 0; column < Columns; column += LargestSide)
        {
            for (int row = 0; row < Rows; row += LargestSide)
            {
                yield return new(column, row, LargestSide);
            }
        }
    }

    private static IEnumerable<FittedTile> Refine(Tile tile)
    {
        if (!tile.IsNeeded)
        {
            return [];
        }

        FittedTile fitted = TileFit.Of(tile);
        if (fitted.Error <= Tolerance)
        {
            return [fitted];
        }

        if (tile.Cells == 1)
        {
            throw new ArithmeticException($"{tile} is off by {fitted.Error:0.0e0} and cannot be split.");
        }

        return tile.Quarters.SelectMany(Refine);
    }
}
