using Eos.Evaluation;

namespace Eos.Tables;

/// <summary>The head of one column of a <see cref="ResultTable"/>.</summary>
public sealed record Column
{
    /// <summary>Describes a column.</summary>
    public Column(string name, string unit = "", string meaning = "", ColumnKind kind = ColumnKind.Number)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentNullException.ThrowIfNull(meaning);
        Name = name;
        PlainName = name;
        Unit = unit;
        Meaning = meaning;
        Kind = kind;
    }

    /// <summary>The columns that every model has.</summary>
    public static IReadOnlyList<Column> Standard { get; } =
    [.. Quantities.Standard.Concat(Quantities.OnRequest).Select(Of)];

    /// <summary>The columns of the smoothed transition, which need the phase rule <c>free-energy</c>.</summary>
    public static IReadOnlyList<Column> OfTransition { get; } = [.. Quantities.OfTransition.Select(Of)];

    /// <summary>The columns that each species has, as in <c>mu.c12</c>.</summary>
    public static IReadOnlyList<Column> OfEachSpecies { get; } = [.. Quantities.PerSpecies.Select(Of)];

    /// <summary>The columns that each term has, as in <c>ocp-liquid.cv</c>.</summary>
    public static IReadOnlyList<Column> OfEachTerm { get; } =
    [.. Quantities.Reduced.Select(function => new Column(function.Name, meaning: function.Meaning))];

    /// <summary>Its name.</summary>
    public string Name { get; internal init; }

    /// <summary>Its unit: cgs, or the source's own for a kept column. Empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>What it is.</summary>
    public string Meaning { get; }

    /// <summary>What it holds.</summary>
    public ColumnKind Kind { get; }

    /// <summary>The id of the term, if it is one of <see cref="OfEachTerm"/>.</summary>
    public string? Term { get; private init; }

    /// <summary>
    /// Where models stand side by side: the index of the one that it belongs to, and its name without it.
    /// </summary>
    internal int? Owner { get; init; }

    internal string PlainName { get; }

    /// <summary>
    /// A phase or a set of flags in words; null for a phase that does not exist, and for other kinds.
    /// </summary>
    public string? Word(double value) =>
        Kind switch
        {
            ColumnKind.Flags => FlagNames.Join((Validity)value),
            ColumnKind.Phase when value == (int)Phase.Liquid => "liquid",
            ColumnKind.Phase when value == (int)Phase.Solid => "solid",
            _ => null,
        };

    /// <summary>A kept column gets a prefix where a computed one has its name.</summary>
    internal Column KeptBeside(IReadOnlySet<string> computedNames) =>
        computedNames.Contains(Name) ? this with { Name = $"input.{Name}" } : this;

    internal static Column Named(string standardName) => Standard.First(column => column.Name == standardName);

    internal static Column Of(Quantity quantity)
    {
        ColumnKind kind = quantity.Formula switch
        {
            Formula.Phase => ColumnKind.Phase,
            Formula.Flags => ColumnKind.Flags,
            _ => ColumnKind.Number,
        };
        string? term = quantity.Formula == Formula.TermFunction ? quantity.Name.Split('.')[0] : null;
        return new(quantity.Name, quantity.Unit, quantity.Meaning, kind) { Term = term };
    }
}
