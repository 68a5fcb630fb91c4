using Eos.Common.Text;
using Pidgin;
using static Pidgin.Parser;
using static Pidgin.Parser<char>;

namespace Eos.Formulas;

/// <summary>
/// The syntax of a formula. Only brackets make it recurse, and it never backs up by more than one word, so its
/// time is linear in the text.
/// </summary>
internal static class FormulaGrammar
{
    private static readonly Parser<char, Expression> Inner = Rec(() => Joined("or", Joined("and", Comparison())));
    private static readonly Parser<char, Expression> Whole = SkipWhitespaces.Then(Inner).Before(End);

    /// <summary>The expression; or null, and the offset at which the text stops making sense.</summary>
    public static Expression? Parse(string text, out int faultOffset)
    {
        Result<char, Expression> result = Whole.Parse(text);
        faultOffset = result.Success ? 0 : (int)result.Error!.ErrorOffset;
        return result.Success ? result.Value : null;
    }

    private static Parser<char, Expression> Joined(string word, Parser<char, Expression> operand)
    {
        Parser<char, string> wholeWord = Try(String(word).Before(Not(Token(Vocabulary.IsPartOfName))));
        Parser<char, Mark> mark = Map((at, text) => new Mark((int)at, text), CurrentOffset, wholeWord);
        return Map(
            (first, links) =>
                links.Aggregate(first, (left, link) => new Junction(link.Mark.Offset, word, [left, link.Operand])),
            operand,
            Link(mark.Before(SkipWhitespaces), operand).Many()
        );
    }

    private static Parser<char, Expression> Comparison() =>
        Map(Compare, Sum(), Link(Symbol("<=", ">=", "<", ">"), Sum()).Many());

    private static Parser<char, Expression> Sum() => FromTheLeft(Symbol("+", "-"), Product());

    private static Parser<char, Expression> Product() => FromTheLeft(Symbol("*", "/"), SignedPower());

    /// <summary>A power binds tighter than a sign before it, and its exponent may have signs of its own.</summary>
    private static Parser<char, Expression> SignedPower()
    {
        Parser<char, Signed> signed = Map(
            (signs, atom) => new Signed([.. signs], atom),
            Symbol("+", "-").Many(),
            Atom()
        );
        return Map(FromTheRight, signed, Link(Symbol("^", "**"), signed).Many());
    }

    private static Parser<char, Expression> Atom() =>
        OneOf(Literal(), NameOrCall(), Inner.Between(Symbol("("), Symbol(")")));

    private static Parser<char, Expression> Literal()
    {
        Parser<char, Unit> digits = Token(char.IsAsciiDigit).SkipAtLeastOnce();
        Parser<char, Unit> whole = digits.Before(Char('.').Then(digits.Optional()).Optional());
        Parser<char, Unit> mantissa = whole.Or(Char('.').Then(digits));
        Parser<char, Unit> exponent = OneOf("eEdD").Then(OneOf("+-").Optional()).Then(digits);
        Parser<char, double> value = mantissa
            .Then(Try(exponent).Optional())
            .Slice((text, _) => NumberText.TryParse(text, out double number) ? number : double.NaN);
        return Map(Expression (at, number) => new Number((int)at, number), CurrentOffset, value)
            .Before(SkipWhitespaces);
    }

    private static Parser<char, Expression> NameOrCall()
    {
        Parser<char, string> word = Token(char.IsAsciiLetter)
            .Then(Token(Vocabulary.IsPartOfName).SkipMany())
            .Slice((text, _) => text.ToString())
            .Before(SkipWhitespaces);
        Parser<char, IEnumerable<Expression>> arguments = Inner
            .SeparatedAtLeastOnce(Symbol(","))
            .Between(Symbol("("), Symbol(")"));
        return Map(
            Expression (at, name, given) =>
                given.HasValue ? new Call((int)at, name, [.. given.Value]) : new Name((int)at, name),
            CurrentOffset,
            word,
            arguments.Optional()
        );
    }

    /// <summary>The first of these that stands here.</summary>
    private static Parser<char, Mark> Symbol(params string[] spellings)
    {
        Parser<char, string> any = OneOf(spellings.Select(spelling => Try(String(spelling))));
        return Map((at, text) => new Mark((int)at, text), CurrentOffset, any).Before(SkipWhitespaces);
    }

    private static Parser<char, (Mark Mark, T Operand)> Link<T>(Parser<char, Mark> mark, Parser<char, T> operand) =>
        Map((found, next) => (found, next), mark, operand);

    private static Parser<char, Expression> FromTheLeft(Parser<char, Mark> mark, Parser<char, Expression> operand) =>
        Map(
            (first, links) =>
                links.Aggregate(first, (left, link) =>
                    new Call(link.Mark.Offset, link.Mark.Text, [left, link.Operand])
                ),
            operand,
            Link(mark, operand).Many()
        );

    private static Expression FromTheRight(Signed first, IEnumerable<(Mark Mark, Signed Operand)> links)
    {
        (Mark Mark, Signed Operand)[] chain = [.. links];
        Signed[] operands = [first, .. chain.Select(link => link.Operand)];
        Expression result = operands[^1].SignsOn(operands[^1].Atom);
        for (int i = chain.Length - 1; i >= 0; i--)
        {
            result = operands[i].SignsOn(new Call(chain[i].Mark.Offset, "^", [operands[i].Atom, result]));
        }

        return result;
    }

    private static Expression Compare(Expression first, IEnumerable<(Mark Mark, Expression Operand)> links)
    {
        (Mark Mark, Expression Operand)[] chain = [.. links];
        if (chain.Length == 0)
        {
            return first;
        }

        string[] relations = [.. chain.Select(link => link.Mark.Text)];
        return new Condition(chain[0].Mark.Offset, relations, [first, .. chain.Select(link => link.Operand)]);
    }

    private sealed record Mark(int Offset, string Text);

    private sealed record Signed(Mark[] Signs, Expression Atom)
    {
        public Expression SignsOn(Expression operand) =>
            Signs.Count(sign => sign.Text == "-") % 2 == 1 ? new Call(Signs[0].Offset, "-", [operand]) : operand;
    }
}
