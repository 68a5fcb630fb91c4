namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The layout of tiles.bin, shared with its generator. The file is little-endian: a 16-bit tile number for each cell of
/// a grid over (ln x_r, ln τ), ln τ varying fastest; then the tiles. A tile is its centre, its inverse half-widths, and the
/// coefficients of (F − F_ground)/kT per electron by powers of the tile's coordinates, those of ln x_r varying fastest.
/// </summary>
internal static class TileLayout
{
    /// <summary>Tiles cover kT above this share of the Fermi energy.</summary>
    public const double MinTemperatureOverFermi = 0.02;

    public const double MinLogX = -17,
        MinLogTau = -18;
    public const int CellsPerLogX = 8,
        CellsPerLogTau = 4;
    public const int Columns = 24 * CellsPerLogX,
        Rows = 24 * CellsPerLogTau;
    public const int Order = 12,
        HeaderLength = 4,
        TileLength = HeaderLength + Order * Order;
}
