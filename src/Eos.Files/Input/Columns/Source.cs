using Eos.Common.Text;

namespace Eos.Files.Input.Columns;

/// <summary>A column that is read, with what turns its numbers into cgs.</summary>
internal sealed record Source(FileColumn Column, string Role, Scale Scale, string Unit, double Factor)
{
    public int Index => Column.Index;

    /// <summary>Its scale and unit in words, such as "log10 of K"; empty for a plain fraction.</summary>
    public string Notation
    {
        get
        {
            string unit = Factor == 1 ? Units.Cgs(Role) : Unit;
            string ofUnit = unit == "" ? "" : $" of {unit}";
            return Scale switch
            {
                Scale.Log10 => $"log10{ofUnit}",
                Scale.Ln => $"ln{ofUnit}",
                _ => unit,
            };
        }
    }

    /// <summary>The flag that chooses this column. One whose name is not its own alone goes by its number.</summary>
    public string AsMap(Layout layout)
    {
        string name = Column.ShortName;
        bool isPlainName = !name.Contains(' ') && layout.Columns.Count(column => column.IsCalled(name)) == 1;
        string chosen = isPlainName ? Wording.Printable(name) : $"{Index + 1}";
        return $"--map {HeaderName.PrefixOf(Scale)}{Role}={chosen}";
    }

    /// <summary>The source for a column that has a meaning.</summary>
    /// <exception cref="EosInputException">Its unit is unknown, or is stated in two ways.</exception>
    public static Source Of(FileColumn column, Layout layout)
    {
        Meaning meaning = column.Meaning!;
        string role = meaning.Role;
        (string ofName, bool isNameInDex) = WithoutDex(meaning.Unit);
        (string ofFile, bool isFileInDex) = WithoutDex(column.Unit);
        bool isInDex = isNameInDex || isFileInDex;
        if (isInDex && meaning.Scale == Scale.Ln)
        {
            throw layout.Error($"the column {column.Quoted} is named as a natural logarithm, and its unit is decimal");
        }

        double FactorOf(string unit) =>
            Units.Factor(role, unit)
            ?? throw layout.Error(
                $"the column {column.Quoted} has the unknown unit {Wording.Quote(unit)}. "
                    + $"Allowed for {role}: {Units.Allowed(role)}"
            );

        // A row of units may well say K under T9.
        bool fileAddsNothing =
            ofFile.All(c => c == '-') || (ofFile == "K" && ofName.EndsWith(" K", StringComparison.Ordinal));
        if (ofName != "" && !fileAddsNothing && FactorOf(ofName) != FactorOf(ofFile))
        {
            throw layout.Error(
                $"the column {column.Quoted} has two units, {Wording.Quote(ofName)} and {Wording.Quote(ofFile)}"
            );
        }

        string unit = ofName == "" ? ofFile : ofName;
        return new(column, role, isInDex ? Scale.Log10 : meaning.Scale, unit, FactorOf(unit));
    }

    public double ToCgs(double written) => Factor * Scale.ToLinear(written);

    public override string ToString() => Notation == "" ? Column.Quoted : $"{Column.Quoted} ({Notation})";

    /// <summary>Astropy writes the unit of a decimal logarithm as dex(K).</summary>
    private static (string Unit, bool IsInDex) WithoutDex(string unit) =>
        unit switch
        {
            "dex" => ("", true),
            ['d', 'e', 'x', '(', .. var inner, ')'] => (inner, true),
            _ => (unit, false),
        };
}
