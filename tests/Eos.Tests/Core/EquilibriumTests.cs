using Eos.Equilibrium;

namespace Eos.Tests.Core;

public class EquilibriumTests
{
    [Theory]
    [InlineData("caillol", 175.19)]
    [InlineData("dewitt-slattery", 175.17)]
    [InlineData("cp1998", 177.30)]
    public void The_classical_plasma_melts_at_the_published_coupling(string fit, double gamma)
    {
        Model classical = Model.Parse(
            $$"""
            terms:
              ideal-ions: on
              ocp-liquid: { fit: {{fit}} }
              ocp-crystal: { phonons: classical }
              ocp-anharmonic: { fit: classical }
            """
        );
        Assert.Equal(gamma, new MeltingSearch(classical.Bind("c12")).At(1e6, [1])!.Gamma, 0.005);
    }

    [Fact]
    public void Carbon_melts_at_the_many_digit_values()
    {
        MeltingPoint point = new MeltingSearch(Model.Load("pc2010").Bind("c12")).At(1e6, [1])!;
        Assert.Equal(164.757, point.Gamma, 5e-4);
        Assert.Equal(2.17099e6, point.Temperature, 5.0);
        Assert.Equal(0.69536, point.LatentHeat, 5e-6);
    }

    [Fact]
    public void No_melting_point_is_invented_for_dense_helium() =>
        Assert.Null(new MeltingSearch(Model.Load("pc2010").Bind("he4")).At(1e9, [1]));

    [Theory]
    [InlineData(0.5, 208.064, 0.11199)]
    [InlineData(0.7, 191.025, 0.13279)]
    public void Carbon_and_oxygen_coexist_at_the_many_digit_values(double x, double gamma, double enrichment)
    {
        Coexistence point = new CommonTangent(
            Model.Load("pc2010").With("crystal-mixing.fit=ogata1993").Bind("c12", "o16")
        ).At(3e6, x)!;
        Assert.Equal(gamma, point.Gamma, 5e-4);
        Assert.Equal(enrichment, point.SolidFraction - x, 5e-6);
    }

    [Fact]
    public void The_solid_changes_sides_at_the_azeotrope()
    {
        var diagram = new CommonTangent(Model.Load("pc2010").With("crystal-mixing.fit=ogata1993").Bind("c12", "o16"));
        Assert.InRange(diagram.At(3e6, 0.05)!.SolidFraction, 0, 0.05);
        Assert.InRange(diagram.At(3e6, 0.4)!.SolidFraction, 0.4, 1);
    }

    [Fact]
    public void Across_a_eutectic_the_solid_jumps_and_the_liquidus_does_not()
    {
        var diagram = new CommonTangent(Model.Load("pc2010").With("crystal-mixing.fit=ogata1993").Bind("c12", "mg24"));
        double eutectic = Roots.Boundary(0.01, 0.6, x => diagram.At(3e6, x)!.SolidFraction > x, tolerance: 1e-4);
        Coexistence left = diagram.At(3e6, eutectic - 2e-4)!,
            right = diagram.At(3e6, eutectic + 2e-4)!;
        Assert.True(right.SolidFraction - left.SolidFraction > 0.3);
        Near.Relative(left.Temperature, right.Temperature, 2e-3);
    }
}
