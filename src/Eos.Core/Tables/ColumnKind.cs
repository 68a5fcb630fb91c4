namespace Eos.Tables;

/// <summary>What a column holds.</summary>
public enum ColumnKind
{
    /// <summary>Numbers; NaN where a value does not exist.</summary>
    Number,

    /// <summary>The numbers of <see cref="Eos.Phase"/>; NaN where there is no state.</summary>
    Phase,

    /// <summary>The numbers of <see cref="Validity"/>.</summary>
    Flags,

    /// <summary>Text.</summary>
    Text,
}
