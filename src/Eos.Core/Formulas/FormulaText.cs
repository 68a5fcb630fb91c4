using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>One formula, parsed, with its place in a file or a flag.</summary>
internal sealed class FormulaText
{
    public const int LongestText = 2000;
    public const int DeepestBrackets = 20;
    public const int DeepestOperations = 100;

    private static readonly string[] FortranOperators =
    [
        ".lt.",
        ".le.",
        ".gt.",
        ".ge.",
        ".eq.",
        ".ne.",
        ".and.",
        ".or.",
    ];

    private readonly ConfigNode _written;

    /// <exception cref="EosInputException">It is no formula, or is past a limit.</exception>
    public FormulaText(ConfigNode written)
    {
        _written = written;
        string text = written.Text;
        if (text.Length > LongestText)
        {
            throw written.Error($"a formula may have {LongestText} characters; name some of its parts under 'where'");
        }

        CheckBrackets(text);
        Root = FormulaGrammar.Parse(text, out int offset) ?? throw Error(offset, SyntaxFault(text, offset));
        if (Root.Depth > DeepestOperations)
        {
            throw written.Error(
                $"a formula may chain {DeepestOperations} operations; name some of its parts under 'where'"
            );
        }
    }

    public Expression Root { get; }

    /// <summary>The text on one line.</summary>
    public string Text => Wording.OnOneLine(_written.Text);

    public EosInputException Error(Expression at, string message) => Error(at.Offset, message);

    public EosInputException Error(int offset, string message) => _written.ErrorAt(offset, message);

    private static string SyntaxFault(string text, int offset)
    {
        string rest = text[offset..].TrimEnd();
        if (rest == "")
        {
            return "the formula ends too soon";
        }

        string advice = rest[0] switch
        {
            '!' or '#' when !rest.StartsWith("!=", StringComparison.Ordinal) => "a formula holds no comments",
            '=' or '!' => "conditions are written with <, >, <= and >=",
            '&' or '|' => "conditions are joined by 'and' and 'or'",
            _ when FortranOperators.Any(each => text.Contains(each, StringComparison.OrdinalIgnoreCase)) =>
                "conditions are written with <, >, <= and >=, and joined by 'and' and 'or'",
            '[' or ']' or '{' or '}' => "the only brackets are ( and )",
            '.' or '_' => "write a number as 2.5e-3, and a function by its bare name, as in sqrt(x)",
            ',' => "a comma only parts a function's arguments; the decimal mark is a point",
            '(' => "a product needs its *",
            char c when char.IsAsciiLetterOrDigit(c) => "an operator is missing, such as the * of a product",
            char c when !char.IsAscii(c) => "names and signs are in ASCII, as in -Gamma * eta",
            _ => "expected a number, a name or a bracket",
        };
        return $"unexpected {Wording.Quote(rest)}: {advice}";
    }

    /// <summary>This comes first, since the parser recurses at each bracket.</summary>
    private void CheckBrackets(string text)
    {
        Stack<int> open = [];
        for (int offset = 0; offset < text.Length; offset++)
        {
            if (text[offset] == '(')
            {
                open.Push(offset);
            }
            else if (text[offset] == ')' && !open.TryPop(out _))
            {
                throw Error(offset, "this bracket was never opened");
            }

            if (open.Count > DeepestBrackets)
            {
                throw Error(offset, $"brackets may nest {DeepestBrackets} deep; name some parts under 'where'");
            }
        }

        if (open.TryPop(out int unclosed))
        {
            string advice = _written.Source.Text is null
                ? ""
                : ". Between { and }, a formula with a comma needs quotes";
            throw Error(unclosed, $"this bracket is never closed{advice}");
        }
    }
}
