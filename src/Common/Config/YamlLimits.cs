namespace Eos.Common.Config;

/// <summary>
/// The largest YAML that is read. These are far above real use; they turn a runaway input into a quick refusal.
/// </summary>
internal static class YamlLimits
{
    public const int Characters = 1 << 20;
    public const int Depth = 32;
    public const int Nodes = 200_000;
}
