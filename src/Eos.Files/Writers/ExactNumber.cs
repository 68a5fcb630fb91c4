using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Eos.Files.Writers;

/// <summary>
/// Writes a double with the fewest digits that read back to it. The text is that of .NET's own formatting, which takes
/// several times as long and would be most of a run.
/// </summary>
internal static class ExactNumber
{
    /// <summary>
    /// The room that a call needs. It may scribble on all of it, as digits are copied in whole words.
    /// </summary>
    public const int Room = 48;

    // .NET writes no exponent for up to so many digits before the point, or so many zeros after it.
    private const int MostPlainDigits = 17;
    private const int MostPlainZeros = 3;

    private const int Word = sizeof(ulong);
    private const ulong Zeros = 0x3030_3030_3030_3030;
    private const uint HundredMillion = 100_000_000;
    private const long LeastOfSeventeenDigits = 10_000_000_000_000_000;

    /// <summary>Returns the length of the text.</summary>
    public static int Write(double value, Span<byte> text)
    {
        text = text[..Room];
        if (!ShortestDecimal.TryFind(value, out long found, out int power))
        {
            value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
            return length;
        }

        // Always 17 digits: one, and two words of eight.
        int missing = found < LeastOfSeventeenDigits ? 1 : 0;
        ulong digits = (ulong)(found * (1 + 9 * missing));
        uint leadingNine = (uint)(digits / HundredMillion);
        byte first = (byte)('0' + leadingNine / HundredMillion);
        ulong middle = EightDigits(leadingNine % HundredMillion);
        ulong last = EightDigits((uint)(digits % HundredMillion));
        int count = last != 0 ? 1 + Word + SignificantIn(last) : 1 + SignificantIn(middle);
        int beforePoint = power + 17 - missing;

        text[0] = (byte)'-';
        int sign = value < 0 ? 1 : 0;
        Span<byte> unsigned = text[sign..];
        if (beforePoint > MostPlainDigits || beforePoint < -MostPlainZeros)
        {
            unsigned[0] = first;
            unsigned[1] = (byte)'.';
            Put(unsigned[2..], middle, last);
            int end = count == 1 ? 1 : count + 1;
            return sign + end + WriteExponent(beforePoint - 1, unsigned[end..]);
        }

        if (beforePoint <= 0)
        {
            int start = 2 - beforePoint;
            "0.000000"u8.CopyTo(unsigned);
            unsigned[start] = first;
            Put(unsigned[(start + 1)..], middle, last);
            return sign + start + count;
        }

        unsigned[0] = first;
        Put(unsigned[1..], middle, last);
        if (beforePoint >= count)
        {
            return sign + beforePoint;
        }

        // The digits after the point are written again, one place further on.
        UInt128 afterPoint = new UInt128(last, middle) >> (Word * (beforePoint - 1));
        unsigned[beforePoint] = (byte)'.';
        Put(unsigned[(beforePoint + 1)..], (ulong)afterPoint, (ulong)(afterPoint >> 64));
        return sign + count + 1;
    }

    /// <summary>
    /// A digit in each byte, the first in the lowest. The number is split into halves, quarters and eighths, all parts
    /// at once. 10486/2²⁰ and 103/2¹⁰ divide exactly by 100 and by 10, as far as those parts go.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint number)
    {
        ulong halves = number / 10_000 | (ulong)(number % 10_000) << 32;
        ulong hundreds = (halves * 10486 >> 20) & 0x0000_007F_0000_007F;
        ulong quarters = hundreds | (halves - 100 * hundreds) << 16;
        ulong tens = (quarters * 103 >> 10) & 0x000F_000F_000F_000F;
        return tens | (quarters - 10 * tens) << 8;
    }

    /// <summary>How many digits of a word come before its trailing zeros.</summary>
    private static int SignificantIn(ulong digits) => Word - BitOperations.LeadingZeroCount(digits) / 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Span<byte> text, ulong firstEight, ulong nextEight)
    {
        BinaryPrimitives.WriteUInt64LittleEndian(text, firstEight | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[Word..], nextEight | Zeros);
    }

    /// <summary>With its sign and at least two digits, as in E-05.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteExponent(int exponent, Span<byte> text)
    {
        uint size = (uint)Math.Abs(exponent);
        int length = 0;
        text[length++] = (byte)'E';
        text[length++] = (byte)(exponent < 0 ? '-' : '+');
        if (size >= 100)
        {
            text[length++] = (byte)('0' + size / 100);
        }

        text[length++] = (byte)('0' + size / 10 % 10);
        text[length++] = (byte)('0' + size % 10);
        return length;
    }
}
