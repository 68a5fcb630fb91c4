using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Tools.ElectronTiles;

/// <summary>Writes tiles.bin, as <see cref="Plugins.IdealElectrons.TileLayout"/> describes it.</summary>
internal static class TileFile
{
    /// <summary>Returns the file's length in bytes.</summary>
    public static long Write(string path, IReadOnlyList<FittedTile> tiles)
    {
        ushort[] index = IndexOf(tiles);
        using var file = new BinaryWriter(File.Create(path));
        foreach (ushort number in index)
        {
            file.Write(number);
        }

        foreach (FittedTile fitted in tiles)
        {
            foreach (double value in HeaderOf(fitted.Tile).Concat(fitted.Coefficients))
            {
                file.Write(value);
            }
        }

        return file.BaseStream.Length;
    }

    /// <summary>The number of the tile that covers each cell.</summary>
    private static ushort[] IndexOf(IReadOnlyList<FittedTile> tiles)
    {
        ushort[] index = new ushort[Columns * Rows];
        for (int number = 0; number < tiles.Count; number++)
        {
            Tile tile = tiles[number].Tile;
            for (int column = tile.Column; column < tile.Column + tile.Cells; column++)
            {
                index.AsSpan(column * Rows + tile.Row, tile.Cells).Fill(checked((ushort)number));
            }
        }

        return index;
    }

    private static double[] HeaderOf(Tile tile)
    {
        double[] header = new double[HeaderLength];
        header[CentreXAt] = tile.CentreX;
        header[CentreYAt] = tile.CentreY;
        header[ScaleXAt] = 1 / tile.HalfX;
        header[ScaleYAt] = 1 / tile.HalfY;
        return header;
    }
}
