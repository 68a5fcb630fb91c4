using CsCheck;
using Eos.Equilibrium;
using Eos.Numbers.Templates;
using Eos.Plugins.IdealElectrons;
using Eos.State;
using Eos.Tools.ElectronTiles;

namespace Eos.Tests.Plugins;

public class ElectronTests
{
    [Theory]
    [InlineData(0.1, 6e9)]
    [InlineData(10, 2e10)]
    public void The_pressure_of_a_pair_gas_is_smooth_to_its_last_digits(double rho, double temperature)
    {
        // Here χ_ρ is below 1e-9, so an inversion for ρ magnifies any noise. P is constant over this range.
        var sample = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12");
        double Pressure(int step) => sample.At(rho * (1 + 1e-7 * step), temperature).Pressure;

        double[] pressures = [.. Enumerable.Range(0, 500).Select(Pressure)];

        Assert.All(pressures, pressure => Near.Relative(pressures[0], pressure, 3e-15));
    }

    [Fact]
    public void Tiles_and_series_give_ten_digits_of_the_quadrature()
    {
        var hydrogen = new Sample(Sample.Term("ideal-electrons"), "h1");
        int compared = 0;
        Generate.Points.Holds(4000, point =>
        {
            double Ours(string function) => hydrogen.Value($"ideal-electrons.{function}", point.Rho, point.T);
            double xr = hydrogen.Value("x_r", point.Rho, point.T);
            double tau = point.T * PhysicalConstants.Boltzmann / PhysicalConstants.ElectronRestEnergy;

            // Colder than this, the quadrature's own entropy drowns in rounding; the many-digit table covers it.
            if (tau / FermiGas.FermiEnergy(xr) <= 1e-3)
            {
                return;
            }

            FermiGas gas = FermiGas.At(xr, tau);
            Near.Relative(gas.F, Ours("f"), 1e-10, absolute: 1e-10);
            Near.Relative(gas.P, Ours("p"), 1e-10);
            Near.Relative(gas.S, Ours("s"), 1e-10);
            Near.Relative(gas.Cv, Ours("cv"), 1e-10);
            Near.Relative(gas.PT, Ours("p_t"), 1e-10);
            Near.Relative(gas.PRho, Ours("p_rho"), 1e-10);
            compared++;
        });

        Assert.InRange(compared, 2000, 4000);
    }

    [Theory]
    [InlineData(1e-1, 5.0 / 3)]
    [InlineData(1e14, 4.0 / 3)]
    public void Cold_pressure_follows_its_limiting_power(double rho, double exponent) =>
        Near.Relative(exponent, new Sample(Sample.Term("ideal-electrons"), "c12").At(rho, 100).ChiRho, 1e-4);

    [Fact]
    public void Pairs_approach_seven_quarters_of_the_photons()
    {
        var pairs = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12");
        var photons = new Sample(Sample.Term("radiation"), "c12");
        Near.Relative(1.75 * photons.At(1, 1e12).Pressure, pairs.At(1, 1e12).Pressure, 1e-4);
    }

    [Fact]
    public void The_bound_on_positrons_is_never_below_their_share()
    {
        // The bound is closest in a classical gas, and where the Fermi energy is just above kT.
        Gen<double> fermiOverKT = Gen.OneOf(Generate.LogUniform(1e-8, 300), Gen.Double[1, 1.1]);
        Gen<(double T, double FermiOverKT)> points = Gen.Select(Generate.LogUniform(9e7, 1e12), fermiOverKT);
        points.Holds(2000, point =>
        {
            double fermi =
                point.FermiOverKT * point.T * PhysicalConstants.Boltzmann / PhysicalConstants.ElectronRestEnergy;
            double waveNumber = Math.Sqrt(fermi * (2 + fermi)) / PhysicalConstants.ReducedComptonWavelength;
            double density = Math.Pow(waveNumber, 3) / (3 * Math.PI * Math.PI);
            ElectronVariables.At<Jet64, Lanes64>(density, point.T, out Electrons<Jet64> e);
            Assert.InRange(LogShareOfFewPositrons(e.Xr.V, e.Tau.V), double.MinValue, PositronBound.LogShare(e).V);
        });
    }

    [Fact]
    public void Few_positrons_add_their_heat_at_every_density()
    {
        const double Share = 1e-14;
        var without = new Sample(Sample.Term("ideal-electrons"), "h1");
        var with = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "h1");
        Generate
            .LogUniform(1e-6, 1e11)
            .Holds(200, rho =>
            {
                double xr = without.Value("x_r", rho, 1e8);
                double tau = Roots.Boundary(0.015, 10, tau => LogShareOfFewPositrons(xr, tau) > Math.Log(Share));
                double temperature = tau * PhysicalConstants.ElectronRestEnergy / PhysicalConstants.Boltzmann;
                double Cv(Sample sample) => sample.Value("ideal-electrons.cv", rho, temperature);

                // Pairs add their share times the square of what one costs in kT: its rest energy, the Fermi energy
                // if there is one, and up to 3 for each particle's motion.
                double coldCost = 2 / tau + Math.Max(ChiByQuadrature(xr, tau), 0);
                double cost = Math.Sqrt((Cv(with) - Cv(without)) / Share);
                Assert.InRange(cost, coldCost, coldCost + 6);
            });
    }

    [Fact]
    public void Chi_e_keeps_its_digits_where_pairs_dominate()
    {
        const double Temperature = 1e10;
        var pairs = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12");
        double chi = pairs.Value("chi_e", 1e-10, Temperature);
        Near.Relative(-PhysicalConstants.ElectronRestEnergy / (PhysicalConstants.Boltzmann * Temperature), chi, 1e-10);
    }

    [Fact]
    public void The_pairs_flag_rises_where_positrons_add_their_share_of_the_pressure()
    {
        // In a classical gas P = (n + 2n₊)kT, so n₊/n = 1e-4 adds 2e-4.
        var without = new Sample(Sample.Term("ideal-electrons"), "c12");
        var with = new Sample(Sample.Term("ideal-electrons", "positrons=true"), "c12");
        double onset = Roots.Boundary(1e8, 1e9, t => without.At(1, t).Flags.HasFlag(Validity.Pairs));
        Near.Relative(2e-4, with.At(1, onset).Pressure / without.At(1, onset).Pressure - 1, 0.01);
        Assert.Equal(Validity.Photons, with.At(1, 1e9).Flags);
    }

    /// <summary>ln(n₊/n) by quadrature, for a classical gas of positrons at χ₊ = −χ − 2/τ.</summary>
    private static double LogShareOfFewPositrons(double xr, double tau)
    {
        const double ThinXr = 1e-5;
        double classicalChi = ChiByQuadrature(ThinXr, tau) + 3 * Math.Log(xr / ThinXr);
        return -2 / tau - ChiByQuadrature(xr, tau) - classicalChi;
    }

    private static double ChiByQuadrature(double xr, double tau)
    {
        FermiGas gas = FermiGas.At(xr, tau);
        return gas.F + gas.P;
    }
}
