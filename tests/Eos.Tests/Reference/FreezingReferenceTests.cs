using Eos.Equilibrium;
using Eos.Models;
using Eos.Points;
using Eos.Tables;
using static Eos.Tests.Reference.ReferenceTables;

namespace Eos.Tests.Reference;

public class FreezingReferenceTests
{
    [Fact]
    public void The_first_solid_is_that_of_a_separate_solver()
    {
        Model bounded = Model.Load("pc2010").With("ocp-crystal.min-gamma=100", "ocp-anharmonic.min-gamma=100");
        var rows = Read("freezing.csv").ToArray();

        Assert.Equal(24, rows.Length);
        Assert.All(rows, row =>
        {
            var liquid = Composition.Parse(row["liquid"], FractionOptions.ByNumber);
            EquationOfState eos = bounded.With($"crystal-mixing.fit={row["crystal_mixing"]}").Bind(liquid.Species);
            IEnumerable<double> expected = row["solid"].Split(',').Select(part => Number(part.Split('=')[1]));

            FirstSolid solid = Freezing.At(eos, Number(row["rho"]), [.. liquid.Fractions]);

            Near.Relative(Number(row["T"]), solid.Temperature, 1e-5, what: "T");
            Near.Relative(Number(row["Gamma"]), solid.Gamma, 1e-5, what: "Gamma");
            Near.Relative(Number(row["latent_heat"]), solid.LatentHeat, 1e-3, what: "latent heat");
            Assert.Equal(Number(row["density_contrast"]), solid.DensityContrast, 1e-6);
            Near.Each(expected, solid.NumberFractions, 1e-4, "solid");
        });
    }

    [Theory]
    [InlineData("c12", "o16", "dx_CO")]
    [InlineData("o16", "ne20", "dx_ONe")]
    public void Stellar2026_separates_as_the_simulations_do(string light, string heavy, string column)
    {
        Model model = Model.Load("stellar2026");
        EquationOfState eos = model.Bind(light, heavy);
        var rows = Read("blouin-binary.csv").ToArray();

        Assert.Equal(9, rows.Length);
        Assert.All(rows, row =>
        {
            double x = Number(row["x"]);
            var liquid = new Composition(eos.Species, [1 - x, x], FractionOptions.ByNumber);

            FirstSolid atEqualPressure = Freezing.At(eos, 1e7, [.. liquid.Fractions]);
            ResultTable diagram = PhaseDiagram.Of([model], eos.Species, 1e7, Axis.Of("x", x));

            Assert.Equal(Number(row[column]), atEqualPressure.NumberFractions[1] - x, 0.025);
            Assert.Equal(Number(row[column]), diagram["x_solid"][0] - x, 0.025);
        });
    }
}
