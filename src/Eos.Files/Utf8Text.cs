using System.Text;

namespace Eos.Files;

/// <summary>The encoding of all that is written: UTF-8 with no byte-order mark.</summary>
internal static class Utf8Text
{
    public static readonly UTF8Encoding Encoding = new(encoderShouldEmitUTF8Identifier: false);
}
