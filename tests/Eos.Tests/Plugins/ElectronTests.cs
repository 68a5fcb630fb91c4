using CsCheck;
using Eos.Equilibrium;
using Eos.Tools.ElectronTiles;

namespace Eos.Tests.Plugins;

public class ElectronTests
{
    private static readonly string[] Columns =
    [
        "x_r",
        .. "f p s cv p_t p_rho".Split(' ').Select(name => $"ideal-electrons.{name}"),
    ];

    [Fact]
    public void Tiles_and_series_give_ten_digits_of_the_quadrature()
    {
        var hydrogen = new Sample(Sample.Term("ideal-electrons"), "h1");
        Gen.Select(Generate.Density, Generate.Temperature)
            .Holds(4000, point =>
            {
                double[] ours = hydrogen.Values(Columns, point.Item1, point.Item2);
                double tau = point.Item2 * PhysicalConstants.Boltzmann / PhysicalConstants.ElectronRestEnergy;

                // Colder than this, the quadrature's own entropy drowns in rounding; the many-digit table covers it.
                if (tau / FermiGas.FermiEnergy(ours[0]) > 1e-3)
                {
                    FermiGas gas = FermiGas.At(ours[0], tau);
                    Near.Relative(gas.F, ours[1], 1e-10, absolute: 1e-10);
                    Assert.All(new[] { gas.P, gas.S, gas.Cv, gas.PT, gas.PRho }.Zip(ours[2..]), pair =>
                        Near.Relative(pair.First, pair.Second, 1e-10)
                    );
                }
            });
    }

    [Theory]
    [InlineData(1e-1, 5.0 / 3)]
    [InlineData(1e14, 4.0 / 3)]
    public void Cold_pressure_follows_its_limiting_power(double rho, double exponent) =>
        Near.Relative(exponent, new Sample(Sample.Term("ideal-electrons"), "c12").At(rho, 100).ChiRho, 1e-4);

    [Fact]
    public void Pairs_approach_seven_quarters_of_the_photons()
    {
        double pairs = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12").At(1, 1e12).Pressure;
        Near.Relative(1.75 * new Sample(Sample.Term("radiation"), "c12").At(1, 1e12).Pressure, pairs, 1e-4);
    }

    [Fact]
    public void Chi_e_keeps_its_digits_where_pairs_dominate()
    {
        const double Temperature = 1e10;
        double chi = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12").Value(
            "chi_e",
            1e-10,
            Temperature
        );
        Near.Relative(-PhysicalConstants.ElectronRestEnergy / (PhysicalConstants.Boltzmann * Temperature), chi, 1e-10);
    }

    [Fact]
    public void The_pairs_flag_rises_where_positrons_add_their_share_of_the_pressure()
    {
        // In a classical gas P = (n + 2n₊)kT, so n₊/n = 1e-4 adds 2e-4.
        Sample without = new(Sample.Term("ideal-electrons"), "c12"),
            with = new(Sample.Term("ideal-electrons", "positrons=true"), "c12");
        double onset = Roots.Boundary(1e8, 1e9, t => without.At(1, t).Flags.HasFlag(Validity.Pairs));
        Near.Relative(2e-4, with.At(1, onset).Pressure / without.At(1, onset).Pressure - 1, 0.01);
        Assert.Equal(Validity.Photons, with.At(1, 1e9).Flags);
    }
}
