using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Numbers the words of a column such as the phase, so that an axis or a colour bar can name them.</summary>
internal sealed class Categories
{
    private readonly List<string> _words = [];

    /// <summary>Both phases are named, even if one occurs. Other words come in the order of their values.</summary>
    public Categories(Column column, IEnumerable<double> values)
    {
        IEnumerable<double> named = column.Kind == ColumnKind.Phase ? [(int)Phase.Liquid, (int)Phase.Solid] : values;
        foreach (double value in named.Distinct().Order())
        {
            NumberOf(WordOf(column, value));
        }
    }

    public IReadOnlyList<string> Words => _words;

    /// <summary>Null for the phase of a point without a state.</summary>
    public static string? WordOf(Column column, double value) =>
        column.Word(value) switch
        {
            "" => "none",
            { } words => words.Replace("|", ", ", StringComparison.Ordinal),
            null => null,
        };

    /// <summary>A new word gets the next number, and no word gets NaN.</summary>
    public double NumberOf(string? word)
    {
        if (word is null)
        {
            return double.NaN;
        }

        if (!_words.Contains(word))
        {
            _words.Add(word);
        }

        return _words.IndexOf(word);
    }
}
