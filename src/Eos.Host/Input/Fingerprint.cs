using System.IO.Hashing;

namespace Eos.Host.Input;

/// <summary>The size and hash of an input's bytes, by which a result knows its input again.</summary>
internal sealed record Fingerprint(long Size, string Hash)
{
    public const string SizeKey = "input-size",
        HashKey = "input-hash";

    public static readonly Fingerprint Longest = Of(long.MaxValue, new XxHash128());

    public static Fingerprint Of(long size, XxHash128 hash) =>
        new(size, $"xxh128-{Convert.ToHexStringLower(hash.GetCurrentHash())}");

    public string ToYaml() => $"{SizeKey}: {Size}\n{HashKey}: {Hash}\n";
}
