using Eos.Common.Text;

namespace Eos.Common.Config;

/// <summary>Points at a character inside a scalar.</summary>
internal static class ScalarPlace
{
    // How much of a long scalar is shown on each side of the caret.
    private const int Reach = 50;

    /// <summary>
    /// The character's line and column in its document, from those of the scalar; null if it cannot be found. YAML
    /// folds the blanks of a scalar that runs over lines, so only the other characters are matched.
    /// </summary>
    public static (int Line, int Column)? Find(string document, int line, int column, string scalar, int offset)
    {
        string[] lines = document.Split('\n');
        int start = lines.Take(line - 1).Sum(earlier => earlier.Length + 1) + column - 1;
        if (start < 0 || start >= document.Length)
        {
            return null;
        }

        int at = document[start] switch
        {
            '"' or '\'' => start + 1,
            '|' or '>' => start + lines[line - 1].Length - column + 1,
            _ => start,
        };
        for (int i = 0; i <= offset && i < scalar.Length; i++)
        {
            if (char.IsWhiteSpace(scalar[i]))
            {
                continue;
            }

            while (at < document.Length && char.IsWhiteSpace(document[at]))
            {
                at++;
            }

            if (at >= document.Length || document[at] != scalar[i])
            {
                return null;
            }

            at += i < offset ? 1 : 0;
        }

        ReadOnlySpan<char> before = document.AsSpan(0, at);
        return (before.Count('\n') + 1, at - before.LastIndexOf('\n'));
    }

    /// <summary>Two more lines for a message: the scalar around the character, and a caret under that.</summary>
    public static string Window(string scalar, int offset)
    {
        string flat = string.Concat(scalar.Select(c => char.IsWhiteSpace(c) ? ' ' : c));
        string before = Wording.Printable(offset > Reach ? $"…{flat[(offset - Reach)..offset]}" : flat[..offset]);
        string after = flat.Length - offset > Reach ? $"{flat.AsSpan(offset, Reach)}…" : flat[offset..];
        return $"\n  {before}{Wording.Printable(after)}\n  {new string(' ', before.Length)}^";
    }
}
