using Eos;
using Xunit;

namespace TermNamespace.Tests;

public class TermTests
{
    [Fact]
    public void MatchesAnIndependentValue()
    {
        EquationOfState eos = Model.Load((string)AppContext.GetData("ModelFile")!).Bind("c12");
        double[] f = new double[1];

        eos.Evaluate(eos.Select("new-term.f"), density: [1e6], temperature: [1e7], fractions: [1], f);

        // F/kT per ion is 0.3 Γ (R/a)², where a is the radius of the ion sphere.
        Assert.Equal(1, f[0] / 2.863371e-5, tolerance: 1e-6);
    }
}
