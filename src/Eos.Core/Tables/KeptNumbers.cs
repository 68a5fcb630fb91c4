using Eos.Common.Text;

namespace Eos.Tables;

/// <summary>Reads a column of text as numbers. It is kept as text so that files repeat it to the digit.</summary>
internal static class KeptNumbers
{
    /// <summary>An empty cell is NaN, and so is a word in a row that was refused.</summary>
    /// <param name="kept">The column.</param>
    /// <param name="flags">Each row's flags, or none where the table lacks them.</param>
    public static double[] Parse(Cells kept, ReadOnlySpan<double> flags)
    {
        double[] numbers = new double[kept.Count];
        foreach ((int row, string text) in kept.Texts.Index())
        {
            bool isRefused = !flags.IsEmpty && flags[row] == (int)Validity.Invalid;
            if (NumberText.TryParse(text, out double number))
            {
                numbers[row] = number;
            }
            else if (isRefused || string.IsNullOrWhiteSpace(text))
            {
                numbers[row] = double.NaN;
            }
            else
            {
                throw new EosInputException(
                    $"the column {Wording.Quote(kept.Column.Name)} holds {Wording.Quote(text)}, which is no number; "
                        + "read it with Texts"
                );
            }
        }

        return numbers;
    }
}
