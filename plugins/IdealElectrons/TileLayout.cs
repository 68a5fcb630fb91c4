namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The layout of tiles.bin, shared with its generator. The file is little-endian: a 16-bit tile number for each cell of
/// a grid over (ln x_r, ln τ), ln τ varying fastest; then the tiles, as doubles. A tile is a header, and the
/// coefficients of (F − F_ground)/kT per electron by powers of the tile's coordinates, those of ln x_r varying fastest.
/// </summary>
internal static class TileLayout
{
    /// <summary>Tiles cover kT above this share of the Fermi energy.</summary>
    public const double MinTemperatureOverFermi = 0.02;

    // The grid covers every accepted density and temperature.
    public const double MinLogX = -17;
    public const double MinLogTau = -18;
    public const int LogXRange = 24;
    public const int LogTauRange = 24;
    public const int CellsPerLogX = 8;
    public const int CellsPerLogTau = 4;
    public const int Columns = LogXRange * CellsPerLogX;
    public const int Rows = LogTauRange * CellsPerLogTau;

    // The places in a tile's header. A coordinate is (ln x_r − centre)·scale, which runs from −1 to 1 over the tile.
    public const int CentreXAt = 0;
    public const int CentreYAt = 1;
    public const int ScaleXAt = 2;
    public const int ScaleYAt = 3;
    public const int HeaderLength = 4;

    /// <summary>The number of powers of each coordinate, from the 0th. TilePolynomial is unrolled for it.</summary>
    public const int Order = 12;

    public const int TileLength = HeaderLength + Order * Order;
}
