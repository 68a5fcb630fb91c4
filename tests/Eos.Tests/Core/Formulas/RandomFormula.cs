using System.Globalization;
using CsCheck;

namespace Eos.Tests.Core.Formulas;

/// <summary>A formula's text beside a plain evaluation of it, which shares no code with the library.</summary>
/// <param name="Text">As a user would type it.</param>
/// <param name="Value">Its value for one species of a plasma.</param>
internal sealed record RandomFormula(string Text, Func<PlainPlasma, int, double> Value)
{
    private static readonly string[] Names =
    [
        "Z",
        "A",
        "Gamma",
        "eta",
        "Gamma_e",
        "r_s",
        "x_r",
        "gamma_r",
        "theta",
        "tau",
    ];

    /// <summary>Every function is kept inside its domain, and every value moderate.</summary>
    public static Gen<RandomFormula> OfDepth(int depth)
    {
        Gen<RandomFormula> leaf = Gen.OneOf(
            Generate.AnyOf(Names).Select(name => new RandomFormula(name, (plasma, j) => plasma.Variable(name, j))),
            Gen.Int[-30, 30].Select(tenths => Constant(tenths / 10.0))
        );
        if (depth == 0)
        {
            return leaf;
        }

        Gen<RandomFormula> inner = OfDepth(depth - 1);
        return Gen.Frequency(
            (1, leaf),
            (4, Gen.Select(Generate.AnyOf(OfOne), inner, (make, a) => make(a))),
            (4, Gen.Select(Generate.AnyOf(OfTwo), inner, inner, (make, a, b) => make(a, b)))
        );
    }

    public override string ToString() => Text;

    private static Func<RandomFormula, RandomFormula>[] OfOne =>
        [
            One("-#", a => -a),
            One("sqrt(1 + #^2)", a => Math.Sqrt(1 + a * a)),
            One("exp(-#^2)", a => Math.Exp(-a * a)),
            One("expm1(atan(#))", a => Math.Exp(Math.Atan(a)) - 1),
            One("log(2 + #**2)", a => Math.Log(2 + a * a)),
            One("log1p(#^2)", a => Math.Log(1 + a * a)),
            One("tanh(#)", Math.Tanh),
            One("asinh(#)", Math.Asinh),
            One("abs(#)", Math.Abs),
            One("atan(#)^3", a => Math.Pow(Math.Atan(a), 3)),
            One("(1 + #^2)^-2", a => Math.Pow(1 + a * a, -2)),
            One("(1 + #^2)^(1/3)", a => Math.Cbrt(1 + a * a)),
            One("(2 + tanh(#))^1.5", a => Math.Pow(2 + Math.Tanh(a), 1.5)),
            a => new($"mean({a.Text})", (plasma, _) => plasma.Mean(j => a.Value(plasma, j))),
        ];

    private static Func<RandomFormula, RandomFormula, RandomFormula>[] OfTwo =>
        [
            Two("# + @", (a, b) => a + b),
            Two("# - @", (a, b) => a - b),
            Two("# * @", (a, b) => a * b),
            Two("# / (1 + @^2)", (a, b) => a / (1 + b * b)),
            Two("(2 + tanh(#))^atan(@)", (a, b) => Math.Pow(2 + Math.Tanh(a), Math.Atan(b))),
            Two("min(#, @)", Math.Min),
            Two("max(#, @, 0.123)", (a, b) => Math.Max(Math.Max(a, b), 0.123)),
            Two("if(# >= 0.777, @, 2)", (a, b) => a >= 0.777 ? b : 2),
            Two("if(-0.777 < # <= 1.777, 3, @)", (a, b) => a is > -0.777 and <= 1.777 ? 3 : b),
        ];

    private static RandomFormula Constant(double value) =>
        new(value.ToString(CultureInfo.InvariantCulture), (_, _) => value);

    private static Func<RandomFormula, RandomFormula> One(string pattern, Func<double, double> function) =>
        a => new(Fill(pattern, "#", a), (plasma, j) => function(a.Value(plasma, j)));

    private static Func<RandomFormula, RandomFormula, RandomFormula> Two(
        string pattern,
        Func<double, double, double> function
    ) =>
        (a, b) =>
            new(Fill(Fill(pattern, "#", a), "@", b), (plasma, j) => function(a.Value(plasma, j), b.Value(plasma, j)));

    private static string Fill(string pattern, string mark, RandomFormula operand) =>
        pattern.Replace(mark, $"({operand.Text})", StringComparison.Ordinal);
}
