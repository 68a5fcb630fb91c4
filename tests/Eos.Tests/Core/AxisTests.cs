using Eos.Points;

namespace Eos.Tests.Core;

/// <summary>A range admits the values that a list would, and no others.</summary>
public sealed class AxisTests
{
    [Theory]
    [InlineData("0:1e-12:3:linear", "x = 5e-13 is not allowed")]
    [InlineData("1e-12:0:3:linear", "x = 5e-13 is not allowed")]
    [InlineData("0.999999999998:1:5", "by at least 1e-12")]
    public void A_range_with_a_refused_value_inside_is_refused(string range, string cause)
    {
        EosInputException error = Assert.Throws<EosInputException>(() => Axis.Parse("x", range));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_range_may_step_by_the_least_fraction() =>
        Assert.Equal([0, 1e-12, 2e-12], Axis.Parse("x", "0:2e-12:3:linear").ToArray());
}
