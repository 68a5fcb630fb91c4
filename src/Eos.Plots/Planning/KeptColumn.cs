using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>A column of text that was carried over from the input, read as numbers.</summary>
internal sealed partial class KeptColumn(string header)
{
    // A table puts this before a kept column whose name a computed one has.
    private const string Prefix = "input.";

    private readonly List<double> _values = [];
    private string? _nameInTable;
    private string _unit = "";

    public IReadOnlyList<double> Values => _values;

    /// <summary>Its unit comes with the first block. The file's own name for it may hold one already.</summary>
    public AxisStyle Axis
    {
        get
        {
            bool addsUnit = _unit != "" && !NameWithUnit().IsMatch(header.Trim());
            return new(addsUnit && header == "mass" ? "enclosed mass" : Typography.Literal(_nameInTable ?? header))
            {
                Unit = addsUnit ? Typography.Unit(_unit) : "",
                IsLog = false,
                HasSubscripts = true,
            };
        }
    }

    /// <summary>A column may be named with or without its unit, and with or without the prefix.</summary>
    public static bool IsCalled(string header, string name) =>
        HasName(header, name)
        || (name.StartsWith(Prefix, StringComparison.Ordinal) && HasName(header, name[Prefix.Length..]));

    /// <summary>The header that a name means. A file that was a result may have the prefix in its own header.</summary>
    public static string? Among(IReadOnlyList<string> headers, string name) =>
        headers.Contains(name) ? name : headers.FirstOrDefault(header => IsCalled(header, name));

    /// <summary>A row that was refused may hold anything, and is left out of the picture.</summary>
    public void Add(ResultTable block)
    {
        ResultTable ofFirstModel = block.OfModel(0);
        bool hasFlags = ofFirstModel.Columns.Any(column => column.Kind == ColumnKind.Flags);
        Column kept = ColumnIn(block);
        _nameInTable = kept.Name;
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

    private static bool HasName(string header, string name) =>
        header == name || (name != "" && NameWithUnit().Match(header.Trim()).Groups["name"].Value == name);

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
        found ??= Array.Find(texts, column => column.Name == Prefix + header);
        if (found is null)
        {
            throw new EosInputException(
                $"the figure needs the kept column {Wording.Quote(header)}, which the table lacks; select it too"
            );
        }

        return found;
    }
}
