using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Eos.Native;

/// <summary>Checked views of the caller's memory.</summary>
internal static unsafe class Arguments
{
    private static readonly ConcurrentDictionary<string, nint> Lasting = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Values<T>(T* start, nuint count, string name)
        where T : unmanaged
    {
        if (count > int.MaxValue)
        {
            throw TooLong(name, count);
        }

        if (start is null && count > 0)
        {
            throw Null(name);
        }

        return new(start, (int)count);
    }

    public static Span<double> Optional(double* start, nuint count, string name) =>
        start is null ? default : Values(start, count, name);

    public static string Text(nint text, string name) => Marshal.PtrToStringUTF8(text) ?? throw Null(name);

    public static string[] Texts(nint* texts, nuint count, string name) =>
        [.. Values(texts, count, name).ToArray().Select((text, i) => Text(text, $"{name}[{i}]"))];

    /// <summary>Clears an output first, so that a failed call leaves it null.</summary>
    public static ref nint Output(nint* output, string name)
    {
        if (output is null)
        {
            throw Null(name);
        }

        *output = 0;
        return ref *output;
    }

    /// <summary>
    /// A C string that lasts as long as the process, so that callers free nothing. Each text is stored once.
    /// </summary>
    public static nint Keep(string text) => Lasting.GetOrAdd(text, Marshal.StringToCoTaskMemUTF8);

    private static EosInputException TooLong(string name, nuint count) =>
        new($"{name} has {count} values; one call takes at most {int.MaxValue} in each array, so split it");

    private static CallException Null(string name) => new(Status.Null, $"{name} is a null pointer");
}
