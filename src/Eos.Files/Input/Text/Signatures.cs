namespace Eos.Files.Input.Text;

/// <summary>The bytes with which files of some formats start.</summary>
internal static class Signatures
{
    public static bool IsGzip(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    public static bool IsHdf5(ReadOnlySpan<byte> start) => start is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>What a file is that is known not to be a text table or its gzip; otherwise null.</summary>
    public static string? UnreadableKind(ReadOnlySpan<byte> start)
    {
        if (IsHdf5(start))
        {
            return "an HDF5 file";
        }

        bool isZip = start is [(byte)'P', (byte)'K', 3, 4, ..];
        bool isOldWorkbook = start is [0xD0, 0xCF, 0x11, 0xE0, ..];
        if (isZip || isOldWorkbook)
        {
            return "a workbook or a zip archive";
        }

        bool isXz = start is [0xFD, (byte)'7', (byte)'z', ..];
        bool isZstandard = start is [0x28, 0xB5, 0x2F, 0xFD, ..];
        bool isBzip2 = start is [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', ..];
        return isXz || isZstandard || isBzip2 ? "compressed, but not by gzip" : null;
    }
}
