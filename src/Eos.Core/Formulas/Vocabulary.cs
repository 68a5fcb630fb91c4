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

    public static bool IsPartOfName(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    public static bool IsName(string text) => text != "" && char.IsAsciiLetter(text[0]) && text.All(IsPartOfName);
}
