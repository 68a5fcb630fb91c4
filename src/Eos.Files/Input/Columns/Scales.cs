namespace Eos.Files.Input.Columns;

internal static class Scales
{
    /// <summary>The quantity that a number on this scale stands for.</summary>
    public static double ToLinear(this Scale scale, double written) =>
        scale switch
        {
            Scale.Log10 => Math.Pow(10, written),
            Scale.Ln => Math.Exp(written),
            _ => written,
        };
}
