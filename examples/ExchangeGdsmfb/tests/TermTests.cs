using Eos;
using Xunit;

namespace ExchangeGdsmfb.Tests;

public class TermTests
{
    [Fact]
    public void MatchesAnIndependentValue()
    {
        EquationOfState eos = Model.Load((string)AppContext.GetData("ModelFile")!).Bind("c12");
        double[] f = new double[1];

        eos.Evaluate(eos.Select("exchange-gdsmfb.f"), density: [1e2], temperature: [1e6], fractions: [1], f);

        Assert.Equal(-2.31847770, f[0], tolerance: 1e-7);
    }
}
