using System.Runtime.CompilerServices;

namespace Eos.Formulas;

/// <summary>
/// Does one step, in any number type. Each operation has a method of its own: inlined together, their temporaries would
/// make a frame that takes longer to set up than the step does.
/// </summary>
internal static class Arithmetic<T>
    where T : unmanaged, IReal<T>
{
    private const MethodImplOptions Apart = MethodImplOptions.NoInlining;

    public static void Do(in Step step, ReadOnlySpan<T> slots, out T result)
    {
        switch (step.Operation)
        {
            case Operation.Constant:
                Constant(step.K, out result);
                break;
            case Operation.Add:
                Add(slots[step.A], slots[step.B], out result);
                break;
            case Operation.Subtract:
                Subtract(slots[step.A], slots[step.B], out result);
                break;
            case Operation.Multiply:
                Multiply(slots[step.A], slots[step.B], out result);
                break;
            case Operation.Divide:
                Divide(slots[step.A], slots[step.B], out result);
                break;
            case Operation.AddConstant:
                Add(slots[step.A], step.K, out result);
                break;
            case Operation.MultiplyByConstant:
                Multiply(slots[step.A], step.K, out result);
                break;
            case Operation.DivideConstant:
                Divide(step.K, slots[step.A], out result);
                break;
            case Operation.Power:
                Power(slots[step.A], slots[step.B], out result);
                break;
            case Operation.PowerOfConstant:
                Power(slots[step.A], step.K, out result);
                break;
            case Operation.Sqrt:
                Sqrt(slots[step.A], out result);
                break;
            case Operation.Exp:
                Exp(slots[step.A], out result);
                break;
            case Operation.ExpM1:
                ExpM1(slots[step.A], out result);
                break;
            case Operation.Log:
                Log(slots[step.A], out result);
                break;
            case Operation.Log1P:
                Log1P(slots[step.A], out result);
                break;
            case Operation.Tanh:
                Apply<OddTanh>(slots[step.A], out result);
                break;
            case Operation.Atan:
                Atan(slots[step.A], out result);
                break;
            case Operation.Asinh:
                Apply<OddAsinh>(slots[step.A], out result);
                break;
            case Operation.IfLess:
                IfLess(slots[step.A], slots[step.B], slots[step.C], slots[step.D], out result);
                break;
            case Operation.Weigh:
                Weigh(slots[step.A], slots[step.B], out result);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(step));
        }
    }

    [MethodImpl(Apart)]
    private static void Constant(double k, out T result) => result = k;

    [MethodImpl(Apart)]
    private static void Add(in T a, in T b, out T result) => result = a + b;

    [MethodImpl(Apart)]
    private static void Add(in T a, double k, out T result) => result = a + k;

    [MethodImpl(Apart)]
    private static void Subtract(in T a, in T b, out T result) => result = a - b;

    [MethodImpl(Apart)]
    private static void Multiply(in T a, in T b, out T result) => result = a * b;

    [MethodImpl(Apart)]
    private static void Multiply(in T a, double k, out T result) => result = a * k;

    [MethodImpl(Apart)]
    private static void Divide(in T a, in T b, out T result) => result = a / b;

    [MethodImpl(Apart)]
    private static void Divide(double k, in T a, out T result) => result = k / a;

    [MethodImpl(Apart)]
    private static void Power(in T a, in T b, out T result) =>
        Vanish(IsZero(a) & (b > 0), T.Exp(b * T.Log(a)), out result);

    [MethodImpl(Apart)]
    private static void Power(in T a, double k, out T result) =>
        Vanish(IsZero(a) & ((T)k > 0), T.Pow(a, k), out result);

    [MethodImpl(Apart)]
    private static void Sqrt(in T a, out T result) => Vanish(IsZero(a), T.Sqrt(a), out result);

    [MethodImpl(Apart)]
    private static void Exp(in T a, out T result) => result = T.Exp(a);

    [MethodImpl(Apart)]
    private static void ExpM1(in T a, out T result) => result = T.ExpM1(a);

    [MethodImpl(Apart)]
    private static void Log(in T a, out T result) => result = T.Log(a);

    [MethodImpl(Apart)]
    private static void Log1P(in T a, out T result) => result = T.Log1P(a);

    [MethodImpl(Apart)]
    private static void Atan(in T a, out T result) => result = T.Atan(a);

    [MethodImpl(Apart)]
    private static void Apply<TFunction>(in T a, out T result)
        where TFunction : struct, IFunction => result = T.Apply(default(TFunction), a);

    /// <summary>A condition on NaN gives NaN, so that a branch cannot hide a fault.</summary>
    [MethodImpl(Apart)]
    private static void IfLess(in T a, in T b, in T c, in T d, out T result) =>
        result = T.Select(IsNumber(a) & IsNumber(b), T.Select(a < b, c, d), double.NaN);

    [MethodImpl(Apart)]
    private static void Weigh(in T a, in T fraction, out T result) =>
        Vanish(!(fraction > 0), T.Scale(a, fraction), out result);

    /// <summary>The root of max(x, 0) is 0 over a whole range, where the chain rule would give 0/0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Vanish(LaneMask where, in T value, out T result) =>
        result = where.Any ? T.Select(where, 0, value) : value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneMask IsZero(in T a) => (a < double.Epsilon) & (a > -double.Epsilon);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneMask IsNumber(in T a) => (a < 1) | (a > 0);
}
