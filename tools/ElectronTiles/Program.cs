using Eos.Tools.ElectronTiles;
using static Eos.Plugins.IdealElectrons.TileLayout;

const double Tolerance = 3e-11;
const int LargestTile = 16;

if (args is not [string path])
{
    Console.Error.WriteLine("usage: dotnet run --project tools/ElectronTiles -- plugins/IdealElectrons/tiles.bin");
    return 2;
}

var tiles = (
    from column in Enumerable.Range(0, Columns / LargestTile)
    from row in Enumerable.Range(0, Rows / LargestTile)
    select new Tile(column * LargestTile, row * LargestTile, LargestTile)
)
    .AsParallel()
    .AsOrdered()
    .SelectMany(Refine)
    .ToList();

ushort[] index = new ushort[Columns * Rows];
foreach (var (number, (tile, _, _)) in tiles.Index())
{
    for (int column = tile.Column; column < tile.Column + tile.Cells; column++)
    {
        index.AsSpan(column * Rows + tile.Row, tile.Cells).Fill(checked((ushort)number));
    }
}

using var file = new BinaryWriter(File.Create(path));
Array.ForEach(index, file.Write);
foreach (var (tile, coefficients, _) in tiles)
{
    Array.ForEach([tile.CentreX, tile.CentreY, 1 / tile.HalfX, 1 / tile.HalfY, .. coefficients], file.Write);
}

Console.WriteLine(
    $"{tiles.Count} tiles, {file.BaseStream.Length} bytes, worst relative error {tiles.Max(t => t.Error):0.0e0}"
);
return 0;

static IEnumerable<(Tile Tile, double[] Coefficients, double Error)> Refine(Tile tile)
{
    if (!tile.IsNeeded)
    {
        return [];
    }

    var (coefficients, error) = tile.Fit();
    return error <= Tolerance ? [(tile, coefficients, error)]
        : tile.Cells > 1 ? tile.Quarters.SelectMany(Refine)
        : throw new ArithmeticException($"{tile} is off by {error:0.0e0} and cannot be split.");
}
