using System.IO.Hashing;

namespace Eos.Files;

/// <summary>The size and hash of an input's bytes, by which a result knows its input again.</summary>
/// <param name="Size">The number of bytes: <c>input-size</c> in a provenance.</param>
/// <param name="Hash">The hash, behind the name of its method: <c>input-hash</c> in a provenance.</param>
public sealed record Fingerprint(long Size, string Hash)
{
    internal static readonly Fingerprint Longest = Of(long.MaxValue, new XxHash128());

    internal static Fingerprint Of(long size, XxHash128 hash) =>
        new(size, $"xxh128-{Convert.ToHexStringLower(hash.GetCurrentHash())}");

    internal string ToYaml() => $"input-size: {Size}\ninput-hash: {Hash}\n";
}
