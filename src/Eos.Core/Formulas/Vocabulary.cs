using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>The words that every formula knows.</summary>
internal static class Vocabulary
{
    public static readonly Dictionary<string, double> Constants = new()
    {
        ["pi"] = Math.PI,
        ["alpha"] = PhysicalConstants.FineStructure,
    };

    public static readonly Dictionary<string, Operation> FunctionsOfOne = new()
    {
        ["sqrt"] = Operation.Sqrt,
        ["exp"] = Operation.Exp,
        ["expm1"] = Operation.ExpM1,
        ["log"] = Operation.Log,
        ["log1p"] = Operation.Log1P,
        ["tanh"] = Operation.Tanh,
        ["atan"] = Operation.Atan,
        ["asinh"] = Operation.Asinh,
    };

    public static readonly string[] Functions = [.. FunctionsOfOne.Keys, "abs", "min", "max", "if", "mean"];

    /// <summary>What Python and Fortran call them.</summary>
    public static readonly Synonyms[] OtherSpellings =
    [
        new("log", "ln dlog alog"),
        new("atan", "arctan datan"),
        new("asinh", "arcsinh"),
        new("if", "where merge"),
        new("mean", "average avg"),
    ];

    /// <summary>What to write for a function that formulas lack. The nearest name would be another function.</summary>
    public static string? Lacking(string function) =>
        function switch
        {
            "log10" or "dlog10" or "alog10" or "lg" => "write log(x) / log(10)",
            "log2" => "write log(x) / log(2)",
            "exp2" => "write 2^x",
            "pow" or "power" => "write x^y",
            "cbrt" => "write x^(1/3)",
            "sinh" => "write (expm1(x) - expm1(-x)) / 2, or x + log(-expm1(-2 * x) / 2) for its logarithm",
            "cosh" => "write (exp(x) + exp(-x)) / 2",
            "coth" => "write 1 / tanh(x)",
            "atanh" or "arctanh" => "write (log1p(x) - log1p(-x)) / 2",
            "acosh" or "arccosh" => "write log(x + sqrt(x^2 - 1))",
            "sin" or "cos" or "tan" or "asin" or "acos" or "atan2" => "atan is the only circular function",
            _ => null,
        };

    public static bool IsPartOfName(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    public static bool IsName(string text) => text != "" && char.IsAsciiLetter(text[0]) && text.All(IsPartOfName);
}
