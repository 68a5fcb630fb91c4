using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Tools.ElectronTiles;

/// <summary>A square of index cells. X is ln x_r, and Y is ln τ.</summary>
internal sealed record Tile(int Column, int Row, int Cells)
{
    // Tiles reach a little into the range of the series, so that rounding leaves no gap between the two.
    private const double Overlap = 0.999;

    public double HalfX => 0.5 * Cells / CellsPerLogX;

    public double HalfY => 0.5 * Cells / CellsPerLogTau;

    public double CentreX => MinLogX + (double)Column / CellsPerLogX + HalfX;

    public double CentreY => MinLogTau + (double)Row / CellsPerLogTau + HalfY;

    /// <summary>Whether its hottest, thinnest corner is beyond the Sommerfeld series.</summary>
    public bool IsNeeded =>
        Math.Exp(CentreY + HalfY) > Overlap * MinTemperatureOverFermi * FermiGas.FermiEnergy(Math.Exp(CentreX - HalfX));

    public IEnumerable<Tile> Quarters =>
        [
            new(Column, Row, Cells / 2),
            new(Column + Cells / 2, Row, Cells / 2),
            new(Column, Row + Cells / 2, Cells / 2),
            new(Column + Cells / 2, Row + Cells / 2, Cells / 2),
        ];
}
