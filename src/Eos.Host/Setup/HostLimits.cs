namespace Eos.Host.Setup;

/// <summary>The command's own limits, far above real use.</summary>
internal static class HostLimits
{
    public const int PlottedPoints = 1_000_000;
}
