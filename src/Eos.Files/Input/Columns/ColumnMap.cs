using System.Globalization;
using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Files.Input.Columns;

/// <summary>A user's word on what a column holds: <c>rho=dens_c</c>, or <c>rho=7</c> by its number.</summary>
internal sealed record ColumnMap(Meaning Meaning, string Column, ConfigNode Written)
{
    /// <summary>The column's number from 1, if it is given as one.</summary>
    public int? Number =>
        int.TryParse(Column, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public static ColumnMap Parse(ConfigNode written)
    {
        (ConfigNode quantity, ConfigNode column) = written.Assignment("QUANTITY=COLUMN, as in rho=dens_c");
        Meaning? meaning = quantity.Text == Roles.None ? new(Roles.None) : UsualNames.Of(quantity.Text);
        if (meaning is null)
        {
            throw written.Error(
                $"{Wording.Quote(quantity.Text)} is no quantity or nuclide; "
                    + "write QUANTITY=COLUMN, as in rho=dens_c, logT=lt or c12=carbon"
            );
        }

        return new(meaning with { IsDoubtful = false, IsMapped = true }, column.Text, written);
    }

    /// <summary>The layout's columns, with the meanings that the maps give them.</summary>
    /// <exception cref="EosInputException">
    /// A map names no column, or two give one column different meanings.
    /// </exception>
    public static FileColumn[] Apply(IReadOnlyList<ColumnMap> maps, Layout layout, Action<string> warn)
    {
        // A column loses its own meaning where a map gives that to another.
        FileColumn Displace(FileColumn column) =>
            maps.Any(map => map.Meaning.Role == column.Meaning?.Role)
                ? column with
                {
                    Meaning = null,
                    IsDisplaced = true,
                }
                : column;

        FileColumn[] columns = [.. layout.Columns.Select(Displace)];
        Dictionary<int, ColumnMap> mapOfColumn = [];
        foreach (ColumnMap map in maps)
        {
            foreach (FileColumn column in map.Find(layout.Columns))
            {
                if (mapOfColumn.TryGetValue(column.Index, out ColumnMap? earlier) && earlier.Meaning != map.Meaning)
                {
                    throw map.Written.Error(
                        $"the column {column.Quoted} is already taken, by {Wording.Quote(earlier.Written.Text)}"
                    );
                }

                mapOfColumn[column.Index] = map;
                columns[column.Index] = map.Give(column, layout, warn);
            }
        }

        return columns;
    }

    private FileColumn[] Find(IReadOnlyList<FileColumn> columns)
    {
        // A name comes first, since some programs call their columns 0, 1, 2.
        FileColumn[] named = [.. columns.Where(column => column.IsCalled(Column))];
        if (named.Length > 0)
        {
            return named;
        }

        if (Number is not int number)
        {
            throw Written.Error(Wording.Unknown("input column", Column, columns.Select(column => column.Name)));
        }

        if (number < 1 || number > columns.Count)
        {
            throw Written.Error($"there is no column {number}: they are numbered from 1 to {columns.Count}");
        }

        return [columns[number - 1]];
    }

    private FileColumn Give(FileColumn column, Layout layout, Action<string> warn)
    {
        Meaning? own = column.Meaning?.Role == Meaning.Role ? column.Meaning : null;
        Meaning given = Meaning with { Scale = ScaleFor(column, own, layout, warn) };

        // The user's unit overrides the file's.
        if (given.Unit != "")
        {
            return column with { Meaning = given, Unit = "" };
        }

        string unit = own?.Unit ?? HeaderName.Split(column.Name).Unit;
        if (unit == "" && column.Unit == "" && given is { Role: Roles.Entropy, Scale: Scale.Linear })
        {
            unit = layout.EntropyUnit;
        }

        return column with
        {
            Meaning = given with { Unit = unit },
        };
    }

    private Scale ScaleFor(FileColumn column, Meaning? own, Layout layout, Action<string> warn)
    {
        if (Meaning.Role == Roles.None)
        {
            return Meaning.Scale;
        }

        if (Meaning.Scale == Scale.Linear && layout.HasOwnNames && own is { Scale: not Scale.Linear })
        {
            warn($"{column.Quoted} is a logarithm in a {layout.Format}, and is read as one");
            return own.Scale;
        }

        Scale named = HeaderName.WithoutLogarithm(column.ShortName).Scale;
        if (named != Scale.Linear && named != Meaning.Scale)
        {
            string readAs = $"{HeaderName.PrefixOf(Meaning.Scale)}{Meaning.Role}";
            string namedAs = $"{HeaderName.PrefixOf(named)}{Meaning.Role}";
            warn(
                $"{column.Quoted} is read as {readAs}, though it is named like {namedAs}; "
                    + $"if it is that, write --map {namedAs}={Wording.Printable(Column)}"
            );
        }

        return Meaning.Scale;
    }
}
