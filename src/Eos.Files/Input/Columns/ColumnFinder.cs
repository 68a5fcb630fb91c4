using System.Text.RegularExpressions;
using Eos.Common.Text;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Columns;

/// <summary>Finds the columns that hold a quantity, and refuses to guess between them.</summary>
internal sealed partial class ColumnFinder(Layout layout, FileColumn[] columns)
{
    public IReadOnlyList<FileColumn> Columns => columns;

    public Layout Layout => layout;

    /// <summary>The columns that hold the quantity, the most exact first. Each row checks that they agree.</summary>
    /// <exception cref="EosInputException">It is not clear which column is meant.</exception>
    public Source[] Find(string role)
    {
        Source[] candidates =
        [
            .. columns
                .Where(column => column.Meaning?.Role == role && !HasForeignUnit(column))
                .Select(column => Source.Of(column, layout))
                .OrderBy(IsRounded),
        ];
        if (Array.Find(candidates, IsCertain) is { } certain)
        {
            // Beside T or T9, a t with other values is a time.
            return [.. candidates.Where(source => IsCertain(source) || AgreeInFirstRow(certain, source))];
        }

        if (candidates is [Source first, ..])
        {
            RequireNoRival(first, candidates[1..]);
        }

        return candidates;
    }

    /// <summary>The same, for a quantity that the run cannot do without.</summary>
    public Source[] Require(string role) => Find(role) is [_, ..] found ? found : throw Missing(role);

    private static string StatedUnit(FileColumn column) =>
        column.Unit.Any(c => c != '-') ? column.Unit : HeaderName.Split(column.Name).Unit;

    /// <summary>As in "t [s]", which is then no temperature.</summary>
    private static bool HasForeignUnit(FileColumn column) =>
        column.Meaning is { IsDoubtful: true } meaning
        && !StatedUnit(column).StartsWith("dex", StringComparison.Ordinal)
        && (Units.Factor(meaning.Role, StatedUnit(column)) is null || Units.Factor(meaning.Role, meaning.Unit) is null);

    private static bool IsCertain(Source source) =>
        !source.Column.Meaning!.IsDoubtful || StatedUnit(source.Column) != "";

    /// <summary>A logarithm, or a T9, is often printed with fewer digits than the quantity beside it.</summary>
    private static bool IsRounded(Source source) =>
        source.Scale != Scale.Linear || source.Column.ShortName is ['T' or 't', >= '6' and <= '9'];

    private bool AgreeInFirstRow(Source one, Source other)
    {
        string[] row = layout.FirstRow;
        var numbers = new NumberField(layout.Separator);
        return Math.Max(one.Index, other.Index) < row.Length
            && numbers.Read(row[one.Index], out double ofOne) is null
            && numbers.Read(row[other.Index], out double ofOther) is null
            && Agreement.IsClose(one.ToCgs(ofOne), other.ToCgs(ofOther));
    }

    private void RequireNoRival(Source doubtful, Source[] others)
    {
        string role = doubtful.Role;
        string name = doubtful.Column.Quoted;
        if (Array.Find(others, other => !AgreeInFirstRow(doubtful, other)) is { } second)
        {
            throw layout.Error(
                $"either {name} or {second.Column.Quoted} could be the {Roles.InWords(role)}; choose with "
                    + $"{doubtful.AsMap(layout)} or {second.AsMap(layout)}"
            );
        }

        // Two columns that agree bear each other out.
        if (others.Length == 0 && Array.Find(columns, column => IsRival(column, role)) is { } rival)
        {
            string prefix = HeaderName.PrefixOf(HeaderName.WithoutLogarithm(rival.ShortName).Scale);
            throw layout.Error(
                $"{name} may not be the {Roles.InWords(role)}, since there is also {rival.Quoted}. "
                    + $"If it is, say so with {doubtful.AsMap(layout)}; otherwise name that column with "
                    + $"--map {prefix}{role}=NAME"
            );
        }
    }

    /// <summary>Whether a column suggests that a letter beside it is a time, a velocity, protons or hydrogen.</summary>
    private bool IsRival(FileColumn column, string role)
    {
        if (column.Meaning is not null)
        {
            return false;
        }

        string name = column.ShortName;
        return role switch
        {
            Roles.Temperature => name == "dt" || OtherTemperature().IsMatch(name),
            Roles.Energy => name is "v" or "w" || OtherEnergy().IsMatch(name),
            Roles.Enthalpy => name is "He" or "he" or "HE" || OtherEnthalpy().IsMatch(name),
            Roles.Pressure => name == "n" && columns.Any(each => each.Meaning is { } it && Roles.IsNuclide(it.Role)),
            _ => false,
        };
    }

    private EosInputException Missing(string role)
    {
        string missing = $"no column holds the {Roles.InWords(role)}";
        if (!layout.HasHeader)
        {
            return layout.Error(
                $"the table has no header, so {missing}. "
                    + "Name the columns by their numbers, as in --map rho=1 --map T=2"
            );
        }

        FileColumn? namesake = Array.Find(columns, column =>
            column.Meaning is { Role: not Roles.None } && UsualNames.Of(column.Name)?.Role == role
        );
        string remark =
            namesake?.Meaning is { } other && other.Role != role
                ? $" ({namesake.Quoted} is the {Roles.InWords(other.Role)})"
                : "";
        string names = Wording.Quote(string.Join(", ", columns.Select(column => column.Name)));
        return layout.Error(
            $"in this {layout.Format}, {missing}{remark}. Its columns are {names}. "
                + $"If {role} has another name there, say so with --map {role}=NAME"
        );
    }

    [GeneratedRegex(@"^((log|lg|ln)(10)?_?)?((?i:temp).*|k_?B?_?T.*|T(_.+|c|e|i|eff|gas|max|[0-9]+))\z")]
    private static partial Regex OtherTemperature();

    [GeneratedRegex(@"^(e_?int|e_internal|s?ie|eps|.*internal.?energy)\z", RegexOptions.IgnoreCase)]
    private static partial Regex OtherEnergy();

    [GeneratedRegex(@"^(enth|.*enthalpy.*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex OtherEnthalpy();
}
