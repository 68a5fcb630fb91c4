using CsCheck;
using Eos.Numbers;
using Eos.Numbers.Templates;

namespace Eos.Tests.Abstractions;

public class TapeTests
{
    [Fact]
    public void Every_operation_has_the_derivative_of_its_finite_differences() =>
        Gen.Select(Generate.LogUniform(0.1, 3), Generate.LogUniform(0.1, 3))
            .Holds(50, point =>
            {
                const double Step = 1e-5;
                (double x, double y) = point;
                double At(double a, double b) => Everything<Lanes64>(a, b).V;
                using Tape<Lanes64>.Recording recording = Tape<Lanes64>.OfThisThread.Start();
                Taped<Lanes64> first = recording.Variable(x);
                Taped<Lanes64> second = recording.Variable(y);

                Taped<Lanes64> result = Everything(first, second);
                recording.Differentiate(result);

                Assert.Equal(At(x, y), result.Value.V);
                Near.Relative((At(x + Step, y) - At(x - Step, y)) / (2 * Step), recording.SlopeBy(first).V, 1e-6, 1e-6);
                Near.Relative(
                    (At(x, y + Step) - At(x, y - Step)) / (2 * Step),
                    recording.SlopeBy(second).V,
                    1e-6,
                    1e-6
                );
            });

    [Fact]
    public void A_branch_that_a_lane_does_not_take_may_be_NaN()
    {
        using Tape<Lanes128>.Recording recording = Tape<Lanes128>.OfThisThread.Start();
        Taped<Lanes128> x = recording.Variable(Lanes128.Load([4, -4]));
        double[] slopes = new double[2];

        recording.Differentiate(Taped<Lanes128>.Select(x > 0, Taped<Lanes128>.Sqrt(x), 3 * x));

        Lanes128.Store(recording.SlopeBy(x), slopes);
        Assert.Equal([0.25, 3], slopes);
    }

    private static T Everything<T>(T x, T y)
        where T : unmanaged, IReal<T>
    {
        Span<T> ofOne = stackalloc T[2];
        Span<T> ofBoth = stackalloc T[2];
        T.Apply(default(Powers), x, ofOne);
        T.ApplyToValues(default(Nested), [x, y], ofBoth);
        T product = T.Chain(
            x,
            y,
            new()
            {
                Value = x * y,
                X = y,
                Y = x,
                XY = 1,
            }
        );
        T arithmetic = -x + (x - y) * (2 + y) + (1 - x) / y + 3 / (x + 1) - (y - 2) / 4 + T.Scale(x, y) * 2;
        T functions =
            T.Sqrt(x) * T.Exp(-y) + T.ExpM1(x) * T.Log(y) + T.Log1P(x) * T.Atan(y) + T.Polynomial(x, [1, 2, 3]);
        return arithmetic
            + functions
            + product
            + T.Apply(default(Powers), y)
            + ofOne[0] * ofOne[1]
            + ofBoth[0] / ofBoth[1];
    }

    private readonly struct Powers : IFunction, IFunctions
    {
        public T Of<T>(in T x)
            where T : unmanaged, IReal<T> => T.Pow(x, 1.5) + T.Tanh(x);

        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            results[0] = Of(arguments[0]);
            results[1] = arguments[^1] * arguments[^1];
        }
    }

    /// <summary>It starts a recording inside another.</summary>
    private readonly struct Nested : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T.ApplyToValues(default(Powers), [arguments[0] * arguments[1], arguments[1]], results);
            results[1] += arguments[0];
        }
    }
}
