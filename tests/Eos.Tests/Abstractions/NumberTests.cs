using CsCheck;
using Eos.Numbers.Templates;
using MathNet.Numerics;

namespace Eos.Tests.Abstractions;

public class NumberTests
{
    [Fact]
    public void Scalars_are_good_to_a_few_ulp() => CheckFunctions<Lanes64>();

    [Fact]
    public void Vectors_are_good_to_a_few_ulp()
    {
        CheckFunctions<Lanes128>();
        CheckFunctions<Lanes256>();
        CheckFunctions<Lanes512>();
    }

    [Theory]
    [InlineData(double.NaN, double.NaN, double.NaN)]
    [InlineData(0, 1, double.NegativeInfinity)]
    [InlineData(-1000, 0, double.NaN)]
    [InlineData(double.NegativeInfinity, 0, double.NaN)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity)]
    public void Special_values_are_not_hidden(double x, double exp, double log)
    {
        Assert.Equal(exp, Value(Lanes512.Exp(x)));
        Assert.Equal(log, Value(Lanes512.Log(x)));
        Assert.Equal(exp - 1, Value(Lanes512.ExpM1(x)));
    }

    private static void CheckFunctions<T>()
        where T : unmanaged, IReal<T>
    {
        Gen<double> size = Gen.OneOf(Support.Generate.LogUniform(1e-20, 700), Support.Generate.LogUniform(0.05, 5));
        Gen<double> signed = Gen.Select(size, Gen.Bool, (x, negative) => negative ? -x : x);
        signed.Holds(5000, x =>
        {
            AssertUlps(Math.Exp(x), T.Exp(x), 2);
            AssertUlps(ExpM1(x), T.ExpM1(x), 3);
            AssertUlps(Math.Atan(x), T.Atan(x), 3);
            AssertUlps(Math.Log(Math.Abs(x)), T.Log(Math.Abs(x)), 2);
            AssertUlps(Math.Log(Math.Exp(x)), T.Log(Math.Exp(x)), 2);
            if (x > -1)
            {
                AssertUlps(Log1P(x), T.Log1P(x), 3);
            }
        });
    }

    // Near zero, these two use identities that lose no digits.
    private static double ExpM1(double x) => Math.Abs(x) < 1 ? 2 * Math.Exp(x / 2) * Math.Sinh(x / 2) : Math.Exp(x) - 1;

    private static double Log1P(double x) => Math.Abs(x) < 0.5 ? 2 * Math.Atanh(x / (2 + x)) : Math.Log(1 + x);

    private static void AssertUlps<T>(double expected, T actual, ulong ulps)
        where T : unmanaged, IReal<T> => Assert.InRange(expected.NumbersBetween(Value(actual)), 0ul, ulps);

    private static double Value<T>(T number)
        where T : unmanaged, IReal<T>
    {
        double[] lanes = new double[T.Width];
        T.Store(number, lanes);
        return lanes[^1];
    }
}
