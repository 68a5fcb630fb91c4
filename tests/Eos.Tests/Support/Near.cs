namespace Eos.Tests.Support;

internal static class Near
{
    public static void Relative(
        double expected,
        double actual,
        double tolerance,
        double absolute = 0,
        string what = ""
    ) =>
        Assert.True(
            expected == actual || Math.Abs(actual - expected) <= Math.Max(tolerance * Math.Abs(expected), absolute),
            $"{what} expected {expected:R}, found {actual:R}: off by {Math.Abs(actual / expected - 1):0.0e0}"
        );
}
