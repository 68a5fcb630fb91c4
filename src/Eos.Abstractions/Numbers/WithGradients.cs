using System.Runtime.CompilerServices;

namespace Eos.Numbers;

/// <summary>
/// Functions with their gradients. Each has a row of results: its value, then its slope by each argument.
/// </summary>
internal readonly struct WithGradients<TFunctions>(TFunctions functions) : IFunctions
    where TFunctions : struct, IFunctions
{
    private readonly TFunctions _functions = functions;

    public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
        where T : unmanaged, IReal<T>
    {
        int rowLength = 1 + arguments.Length;
        int count = arguments.Length + results.Length / rowLength;
        var scratch = new Scratch<Taped<T>>(stackalloc Taped<T>[Scratch<Taped<T>>.OnStack(count)], count);
        Span<Taped<T>> variables = scratch.Values[..arguments.Length];
        Span<Taped<T>> values = scratch.Values[arguments.Length..];

        using Tape<T>.Recording recording = Tape<T>.OfThisThread.Start();
        for (int k = 0; k < arguments.Length; k++)
        {
            variables[k] = recording.Variable(arguments[k]);
        }

        // A result that the functions leave unwritten must not point to some place on the tape.
        values.Clear();
        Unsafe.AsRef(in _functions).Of<Taped<T>>(variables, values);
        for (int i = 0; i < values.Length; i++)
        {
            Span<T> row = results.Slice(i * rowLength, rowLength);
            row[0] = values[i].Value;
            recording.Differentiate(values[i]);
            for (int k = 0; k < arguments.Length; k++)
            {
                row[1 + k] = recording.SlopeBy(variables[k]);
            }
        }

        scratch.Return();
    }
}
