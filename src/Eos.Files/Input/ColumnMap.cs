using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Files.Input;

/// <summary>A user's word on what a column holds: <c>rho=dens_c</c>.</summary>
internal sealed record ColumnMap(ColumnName Meaning, string Column, ConfigNode Written)
{
    public static ColumnMap Parse(ConfigNode written)
    {
        (ConfigNode quantity, ConfigNode column) = written.Assignment("QUANTITY=COLUMN, as in rho=dens_c");
        if (ColumnName.Parse(quantity.Text) is not { } meaning)
        {
            throw written.Error(
                $"{Wording.Quote(quantity.Text)} is no quantity or nuclide; "
                    + "write QUANTITY=COLUMN, as in rho=dens_c, logT=lt or c12=carbon"
            );
        }

        return new(meaning, column.Text, written);
    }

    public void RequireColumn(TableHeader header)
    {
        if (!header.Names.Exists(name => TableHeader.IsCalled(name, Column)))
        {
            throw Written.Error(Wording.Unknown("input column", Column, header.Names));
        }
    }
}
