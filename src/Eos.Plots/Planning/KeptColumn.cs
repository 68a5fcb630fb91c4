using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>A column of text that was carried over from the input, read as numbers.</summary>
internal sealed partial class KeptColumn(string header)
{
    private readonly List<double> _values = [];
    private string _unit = "";

    public IReadOnlyList<double> Values => _values;

    /// <summary>Its unit comes with the first block. The file's own name for it may hold one already.</summary>
    public AxisStyle Axis
    {
        get
        {
            bool addsUnit = _unit != "" && !NameWithUnit().IsMatch(header.Trim());
            return new(addsUnit && header == "mass" ? "enclosed mass" : Typography.Literal(header))
            {
                Unit = addsUnit ? Typography.Unit(_unit) : "",
                IsLog = false,
                HasSubscripts = true,
            };
        }
    }

    /// <summary>A column may be named with or without its unit.</summary>
    public static bool IsCalled(string header, string name) =>
        header == name || NameWithUnit().Match(header.Trim()).Groups["name"].Value == name;

    /// <summary>A row that was refused may hold anything, and is left out of the picture.</summary>
    public void Add(ResultTable block)
    {
        ResultTable ofFirstModel = block.OfModel(0);
        bool hasFlags = ofFirstModel.Columns.Any(column => column.Kind == ColumnKind.Flags);
        Column kept = ColumnIn(block);
        _unit = kept.Unit;
        foreach ((int row, string text) in block.TextsOf(kept).Index())
        {
            bool isNumber = NumberText.TryParse(text, out double value);
            if (!isNumber && !(hasFlags && ofFirstModel["flags"][row] == (int)Validity.Invalid))
            {
                throw new EosInputException(
                    $"the column {Wording.Quote(header)} cannot be plotted: it holds {Wording.Quote(text)}"
                );
            }

            _values.Add(value);
        }
    }

    /// <summary>As in "r [cm]" or "m (Msun)". The brackets of "log(r)" hold no unit.</summary>
    [GeneratedRegex(
        @"^(?<name>(?>(?:(?:log10|log|lg|ln)\s*[\[(])?)[^\[(/]+?)\s*[\[(].*[\])]$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NameWithUnit();

    /// <summary>It has a prefix where a computed column has its name.</summary>
    private Column ColumnIn(ResultTable block)
    {
        Column[] texts = [.. block.Columns.Where(column => column.Kind == ColumnKind.Text)];
        Column? found = Array.Find(texts, column => column.Name == header);
        found ??= Array.Find(texts, column => column.Name == $"input.{header}");
        if (found is null)
        {
            throw new EosInputException(
                $"the figure needs the kept column {Wording.Quote(header)}, which the table lacks; select it too"
            );
        }

        return found;
    }
}
