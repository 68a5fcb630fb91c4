namespace Eos.Tests.Support;

internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance, double absolute = 0, string what = "")
    {
        double allowed = Math.Max(tolerance * Math.Abs(expected), absolute);

        // An infinite expectation would allow any error, so it must be met exactly.
        bool isNear = double.IsFinite(expected) && Math.Abs(actual - expected) <= allowed;
        Assert.True(
            expected == actual || isNear,
            $"{what} expected {expected:R}, found {actual:R}: off by {Math.Abs(actual / expected - 1):0.0e0}"
        );
    }

    /// <summary>Compares two lists, which must be equally long and not empty.</summary>
    public static void Each(
        IEnumerable<double> expected,
        IEnumerable<double> actual,
        double tolerance,
        string what = ""
    )
    {
        double[] wanted = [.. expected];
        double[] found = [.. actual];
        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Length, found.Length);
        for (int i = 0; i < wanted.Length; i++)
        {
            Relative(wanted[i], found[i], tolerance, what: $"{what} [{i}]");
        }
    }
}
