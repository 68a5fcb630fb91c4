using System.Text;

namespace Eos.Common.Text;

/// <summary>Opens text as people save it: UTF-8, UTF-16 or UTF-32, or a Windows code page.</summary>
internal static class TextFiles
{
    private static readonly Encoding Utf8OrLegacy = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new LegacyFallback()
    );

    public static FileStream OpenRead(string path)
    {
        if (Directory.Exists(path))
        {
            throw new EosInputException($"cannot read '{path}': it is a folder");
        }

        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = e is FileNotFoundException or DirectoryNotFoundException
                ? "there is no such file"
                : e.Message;
            throw new EosInputException($"cannot read '{path}': {cause}");
        }
    }

    public static StreamReader Decode(Stream stream)
    {
        var peeked = new PeekedStream(stream);

        // UTF-16 without a byte-order mark shows in the zero byte of each plain character.
        Encoding encoding = peeked.Start switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8OrLegacy,
        };
        return new(peeked, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);
    }

    /// <summary>Reads a byte that is not UTF-8 as Windows-1252.</summary>
    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                _text = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown);
                _next = 0;
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && _next-- > 0;
        }
    }
}
