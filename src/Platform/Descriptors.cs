namespace Eos.Platform;

/// <summary>The numbers of the standard streams.</summary>
internal static class Descriptors
{
    public const int Input = 0;
    public const int Output = 1;
    public const int Error = 2;
}
