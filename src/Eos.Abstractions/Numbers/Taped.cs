using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers;

/// <summary>
/// Any number, with its place on the thread's <see cref="Tape{T}"/>: automatic differentiation in reverse mode. It
/// serves composition derivatives. What depends on no variable is computed as usual, and is not recorded.
/// </summary>
internal readonly struct Taped<T>(in T value, int place = Tape<T>.Constant) : IReal<Taped<T>>
    where T : unmanaged, IReal<T>
{
    public readonly T Value = value;
    public readonly int Place = place;

    public static int Width => T.Width;

    private bool IsConstant => Place == Tape<T>.Constant;

    public static implicit operator Taped<T>(double value) => new(value);

    public static Taped<T> operator -(in Taped<T> a) => Record(-a.Value, a, -1);

    public static Taped<T> operator +(in Taped<T> a, in Taped<T> b) => Record(a.Value + b.Value, a, 1, b, 1);

    // Adding a constant changes no derivative, so the sum shares its operand's place.
    public static Taped<T> operator +(in Taped<T> a, double b) => new(a.Value + b, a.Place);

    public static Taped<T> operator +(double a, in Taped<T> b) => new(a + b.Value, b.Place);

    public static Taped<T> operator -(in Taped<T> a, in Taped<T> b) => Record(a.Value - b.Value, a, 1, b, -1);

    public static Taped<T> operator -(in Taped<T> a, double b) => new(a.Value - b, a.Place);

    public static Taped<T> operator -(double a, in Taped<T> b) => Record(a - b.Value, b, -1);

    public static Taped<T> operator *(in Taped<T> a, in Taped<T> b) =>
        Record(a.Value * b.Value, a, b.Value, b, a.Value);

    public static Taped<T> operator *(in Taped<T> a, double b) => Record(a.Value * b, a, b);

    public static Taped<T> operator *(double a, in Taped<T> b) => Record(a * b.Value, b, a);

    public static Taped<T> operator /(in Taped<T> a, double b) => Record(a.Value / b, a, 1 / b);

    public static LaneMask operator <(in Taped<T> a, in Taped<T> b) => a.Value < b.Value;

    public static LaneMask operator >(in Taped<T> a, in Taped<T> b) => a.Value > b.Value;

    public static Taped<T> operator /(in Taped<T> a, in Taped<T> b)
    {
        T quotient = a.Value / b.Value;
        if (a.IsConstant && b.IsConstant)
        {
            return new(quotient);
        }

        T inverse = 1 / b.Value;
        return Record(quotient, a, inverse, b, -quotient * inverse);
    }

    public static Taped<T> operator /(double a, in Taped<T> b)
    {
        T quotient = a / b.Value;
        return b.IsConstant ? new(quotient) : Record(quotient, b, -quotient / b.Value);
    }

    public static Taped<T> Select(LaneMask mask, in Taped<T> ifSet, in Taped<T> otherwise)
    {
        if (mask.All || !mask.Any)
        {
            return mask.Any ? ifSet : otherwise;
        }

        T value = T.Select(mask, ifSet.Value, otherwise.Value);
        if (ifSet.IsConstant && otherwise.IsConstant)
        {
            return new(value);
        }

        Tape<T> tape = Tape<T>.OfThisThread;
        int place = tape.NewPlace();
        tape.Connect(place, ifSet.Place, 1, mask.Bits);
        tape.Connect(place, otherwise.Place, 1, ~mask.Bits);
        return new(value, place);
    }

    public static Taped<T> Sqrt(in Taped<T> x)
    {
        T root = T.Sqrt(x.Value);
        return x.IsConstant ? new(root) : Record(root, x, 0.5 / root);
    }

    public static Taped<T> Exp(in Taped<T> x)
    {
        T exponential = T.Exp(x.Value);
        return Record(exponential, x, exponential);
    }

    public static Taped<T> ExpM1(in Taped<T> x) =>
        x.IsConstant ? new(T.ExpM1(x.Value)) : Record(T.ExpM1(x.Value), x, T.Exp(x.Value));

    public static Taped<T> Log(in Taped<T> x) =>
        x.IsConstant ? new(T.Log(x.Value)) : Record(T.Log(x.Value), x, 1 / x.Value);

    public static Taped<T> Log1P(in Taped<T> x) =>
        x.IsConstant ? new(T.Log1P(x.Value)) : Record(T.Log1P(x.Value), x, 1 / (1 + x.Value));

    public static Taped<T> Atan(in Taped<T> x) =>
        x.IsConstant ? new(T.Atan(x.Value)) : Record(T.Atan(x.Value), x, 1 / (1 + x.Value * x.Value));

    public static Taped<T> Load(ReadOnlySpan<double> lanes) => new(T.Load(lanes));

    public static void Store(in Taped<T> x, Span<double> lanes) => T.Store(x.Value, lanes);

    public static Taped<T> Scale(in Taped<T> x, in Taped<T> factor) =>
        Record(T.Scale(x.Value, factor.Value), x, T.Scale(1, factor.Value), factor, x.Value);

    public static Taped<T> Polynomial(in Taped<T> x, ReadOnlySpan<double> coefficients)
    {
        if (x.IsConstant)
        {
            return new(T.Polynomial(x.Value, coefficients));
        }

        Dual<T> f = Dual<T>.Polynomial(new(x.Value, 1), coefficients);
        return Record(f.Value, x, f.Slope);
    }

    public static Taped<T> Chain(in Taped<T> x, in Taped<T> y, in Partials<Taped<T>> partials)
    {
        Partials<T> f = new()
        {
            Value = partials.Value.Value,
            X = partials.X.Value,
            Y = partials.Y.Value,
            XX = partials.XX.Value,
            XY = partials.XY.Value,
            YY = partials.YY.Value,
        };
        T value = T.Chain(x.Value, y.Value, f);
        if (x.IsConstant && y.IsConstant)
        {
            return new(value);
        }

        (T byX, T byY) = ChainSlopes.Of(x.Value, y.Value, f);
        return Record(value, x, byX, y, byY);
    }

    public static Taped<T> Apply<TFunction>(in TFunction function, in Taped<T> x)
        where TFunction : struct, IFunction
    {
        if (x.IsConstant)
        {
            return new(T.Apply(function, x.Value));
        }

        // With one variable, a forward derivative is cheaper than recording each step.
        Dual<T> f = Unsafe.AsRef(in function).Of(new Dual<T>(x.Value, 1));
        return Record(f.Value, x, f.Slope);
    }

    public static void Apply<TFunctions>(in TFunctions functions, in Taped<T> x, Span<Taped<T>> results)
        where TFunctions : struct, IFunctions
    {
        if (!x.IsConstant)
        {
            Unsafe.AsRef(in functions).Of(new(in x), results);
            return;
        }

        var values = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(results.Length)], results.Length);
        T.Apply(functions, x.Value, values.Values);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new(values.Values[i]);
        }

        values.Return();
    }

    /// <summary>The functions' steps go on a tape of plain numbers. Only their outcome goes on this one.</summary>
    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<Taped<T>> arguments,
        Span<Taped<T>> results
    )
        where TFunctions : struct, IFunctions
    {
        if (arguments.IsEmpty)
        {
            ApplyWithoutArguments(functions, results);
            return;
        }

        int rowLength = 1 + arguments.Length;
        int count = arguments.Length + results.Length * rowLength;
        var scratch = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(count)], count);
        Span<T> values = scratch.Values[..arguments.Length];
        Span<T> rows = scratch.Values[arguments.Length..];
        for (int k = 0; k < arguments.Length; k++)
        {
            values[k] = arguments[k].Value;
        }

        T.ApplyToValues(new WithGradients<TFunctions>(functions), values, rows);
        Tape<T> tape = Tape<T>.OfThisThread;
        for (int i = 0; i < results.Length; i++)
        {
            ReadOnlySpan<T> row = rows.Slice(i * rowLength, rowLength);
            int place = tape.NewPlace();
            for (int k = 0; k < arguments.Length; k++)
            {
                tape.Connect(place, arguments[k].Place, row[1 + k]);
            }

            results[i] = new(row[0], place);
        }

        scratch.Return();
    }

    /// <summary>Functions of no argument are constants, so none of their steps is recorded.</summary>
    private static void ApplyWithoutArguments<TFunctions>(in TFunctions functions, Span<Taped<T>> results)
        where TFunctions : struct, IFunctions
    {
        var values = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(results.Length)], results.Length);
        T.ApplyToValues(functions, [], values.Values);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = new(values.Values[i]);
        }

        values.Return();
    }

    [MethodImpl(AggressiveInlining)]
    private static Taped<T> Record(in T value, in Taped<T> a, in T byA) =>
        new(value, a.IsConstant ? Tape<T>.Constant : Tape<T>.Note(a.Place, byA));

    [MethodImpl(AggressiveInlining)]
    private static Taped<T> Record(in T value, in Taped<T> a, in T byA, in Taped<T> b, in T byB) =>
        new(value, a.IsConstant && b.IsConstant ? Tape<T>.Constant : Tape<T>.Note(a.Place, byA, b.Place, byB));
}
