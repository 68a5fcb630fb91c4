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

    /// <summary>Writes the number in one lane, and returns the length of its text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe int Write(in ShortestDecimal numbers, int lane, Span<byte> room)
    {
        double value = numbers.Values[lane];
        if (numbers.IsFound[lane] == 0)
        {
            return WriteSlowly(value, room);
        }

        fixed (byte* start = room[..Room])
        {
            *start = (byte)'-';
            int sign = value < 0 ? 1 : 0;
            byte first = (byte)('0' + numbers.First[lane]);
            int beforePoint = (int)numbers.BeforePoint[lane];
            return sign + WriteSize(first, numbers.Middle[lane], numbers.Last[lane], beforePoint, start + sign);
        }
    }

    /// <summary>The same for any one number, through .NET itself.</summary>
    public static int WriteSlowly(double value, Span<byte> room)
    {
        value.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);

        // For a few powers of two, such as 2⁻²⁵, .NET gives a digit too few, and that reads back as the double below.
        bool isDoubtful = room[..length].Contains((byte)'E') && double.IsPow2(Math.Abs(value));
        if (isDoubtful && double.Parse(room[..length], CultureInfo.InvariantCulture) != value)
        {
            value.TryFormat(room, out length, "G17", CultureInfo.InvariantCulture);
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int WriteSize(byte first, ulong middle, ulong last, int beforePoint, byte* text)
    {
        int count = last != 0 ? 1 + Word + SignificantIn(last) : 1 + SignificantIn(middle);
        if (beforePoint is > MostPlainDigits or < -MostPlainZeros)
        {
            text[0] = first;
            text[1] = (byte)'.';
            Put(text + 2, middle);
            Put(text + 2 + Word, last);
            int end = count == 1 ? 1 : count + 1;
            return end + WriteExponent(beforePoint - 1, text + end);
        }

        // Below 1, the digits come after "0." and some zeros.
        int start = beforePoint > 0 ? 0 : 2 - beforePoint;
        Put(text, 0);
        text[1] = (byte)'.';
        text[start] = first;
        Put(text + start + 1, middle);
        Put(text + start + 1 + Word, last);
        if (beforePoint <= 0)
        {
            return start + count;
        }

        if (beforePoint >= count)
        {
            return beforePoint;
        }

        // The digits after the point are written again, one place further on.
        text[beforePoint] = (byte)'.';
        if (beforePoint <= Word)
        {
            Put(text + beforePoint + 1, middle >> (8 * (beforePoint - 1)));
            Put(text + 2 + Word, last);
        }
        else
        {
            Put(text + beforePoint + 1, last >> (8 * (beforePoint - 1 - Word)));
        }

        return count + 1;
    }

    /// <summary>How many digits of a word come before its trailing zeros.</summary>
    private static int SignificantIn(ulong digits) => Word - (BitOperations.LeadingZeroCount(digits) >> 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Put(byte* text, ulong eightDigits) =>
        BinaryPrimitives.WriteUInt64LittleEndian(new(text, Word), eightDigits | Zeros);

    /// <summary>With its sign and at least two digits, as in E-05.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int WriteExponent(int exponent, byte* text)
    {
        uint size = (uint)Math.Abs(exponent);
        int length = 0;
        text[length++] = (byte)'E';
        text[length++] = (byte)(exponent < 0 ? '-' : '+');
        if (size >= 100)
        {
            text[length++] = (byte)('0' + size / 100);
            size %= 100;
        }

        text[length++] = (byte)('0' + size / 10);
        text[length++] = (byte)('0' + size % 10);
        return length;
    }
}
