using System.Globalization;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;
using Eos.Points;

namespace Eos.Files.Input.Rows;

/// <summary>
/// The columns that are carried to the result: the file's own as typed, and a star's mass and radius.
/// </summary>
internal sealed class KeptColumns
{
    private readonly Layout _layout;
    private readonly ValueReader _values;
    private readonly Kept[] _kept;
    private long _rows;

    public KeptColumns(IEnumerable<InputText> names, Layout layout, ValueReader values)
    {
        _layout = layout;
        _values = values;
        _kept = [.. names.SelectMany(name => ConfigNode.Of(name).CommaList).Select(Find).Distinct()];
        Names = [.. _kept.Select(kept => kept.WorkedOut?.Name ?? kept.Column.Name)];
        Units = [.. _kept.Select(kept => kept.WorkedOut?.Unit ?? kept.Column.Unit)];
    }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<string> Units { get; }

    /// <summary>Where a mass or a radius comes from, and its unit.</summary>
    public IEnumerable<string> Describe()
    {
        foreach ((Kept kept, string name, string unit) in _kept.Zip(Names, Units))
        {
            if (name is "mass" or "radius" && unit != "")
            {
                yield return $"{name} in {Wording.Printable(unit)} from {kept.Column.Quoted}";
            }
        }
    }

    /// <summary>Fills in every column, also for a bad row, so that it can be found again.</summary>
    public RowProblem? Read(in Row row, PointBlock block, int point)
    {
        _rows++;
        RowProblem? firstProblem = null;
        for (int k = 0; k < _kept.Length; k++)
        {
            string text;
            RowProblem? problem = _kept[k].WorkedOut is { } coordinate
                ? WorkOut(row, coordinate, out text)
                : Copy(row, _kept[k].Column.Index, out text);
            block.Kept[k][point] = text;
            firstProblem ??= problem;
        }

        return firstProblem;
    }

    private Kept Find(ConfigNode name)
    {
        if (_layout.Columns.FirstOrDefault(column => column.IsCalled(name.Text)) is { } own)
        {
            return new(own, WorkedOut: null);
        }

        Coordinate[] implied = [.. new[] { _layout.Mass, _layout.Radius }.OfType<Coordinate>()];
        if (Array.Find(implied, coordinate => coordinate.Name == name.Text) is { } wanted)
        {
            return new(wanted.Column, wanted);
        }

        IEnumerable<string> allowed =
        [
            .. implied.Select(each => each.Name),
            .. _layout.Columns.Select(each => each.Name),
        ];
        throw name.Error(Wording.Unknown("input column", name.Text, allowed.Distinct()));
    }

    private RowProblem? WorkOut(in Row row, Coordinate coordinate, out string text)
    {
        int column = coordinate.Column.Index;
        double written = double.NaN;
        RowProblem? problem = row.Count == _layout.Columns.Count ? _values.ReadWritten(row, column, out written) : null;

        if (coordinate.IsSummed && problem is null && row.TextOf(0) != $"{_rows}")
        {
            problem = new(0, $"the {coordinate.Name} is summed from the surface, and zone {_rows} is missing");
        }

        // A mass that is summed over the rows is lost from a bad row on, so that row is passed in too.
        double value = coordinate.FromValue(problem is null ? written : double.NaN);
        text = double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "";
        if (problem is null && text == "")
        {
            return new(column, $"the {coordinate.Name} cannot be worked out from this value and those above it");
        }

        return problem;
    }

    private RowProblem? Copy(in Row row, int column, out string text)
    {
        text = row.TextOf(column);
        if (text.Length > InputLimits.KeptTextLength)
        {
            text = "";
            return new(column, $"the text is longer than the limit of {InputLimits.KeptTextLength} characters");
        }

        text = column == 0 && _layout.LabelEnd is char end ? text.TrimEnd(end) : Portable(text);
        return null;
    }

    /// <summary>
    /// A number in Fortran's notation or with a decimal comma is rewritten, so that any program reads it.
    /// </summary>
    private string Portable(string text)
    {
        bool hasMark = text.Contains('.') || (text.Contains(',') && _layout.Separator != ',');
        if (!hasMark || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            return text;
        }

        // Groups of digits stay as they are, since an identifier may have them.
        bool isNumber = NumberText.TryParse(text, out _, decimalComma: true);
        return isNumber && new NumberField(_layout.Separator).Read(text, out double value) is null
            ? NumberText.Exact(value)
            : text;
    }

    private sealed record Kept(FileColumn Column, Coordinate? WorkedOut);
}
