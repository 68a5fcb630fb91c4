namespace Eos.Host.Setup;

/// <summary>The command's own limits, far above real use.</summary>
internal static class HostLimits
{
    public const long Points = 2_000_000_000;
    public const int Searches = 100_000,
        PlottedPoints = 1_000_000,
        LineLength = 1 << 20,
        LinesAboveData = 2000,
        KeptTextLength = 1000;
}
