using Eos.Tools.ElectronTiles;

if (args is not [string path])
{
    Console.Error.WriteLine("usage: dotnet run --project tools/ElectronTiles -- plugins/IdealElectrons/tiles.bin");
    return 2;
}

List<FittedTile> tiles = Tiling.Fit();
long bytes = TileFile.Write(path, tiles);
double worstError = tiles.Max(tile => tile.Error);
Console.WriteLine($"{tiles.Count} tiles, {bytes} bytes, worst relative error {worstError:0.0e0}");
return 0;
