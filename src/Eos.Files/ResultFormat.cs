namespace Eos.Files;

/// <summary>The formats in which a table is written.</summary>
public enum ResultFormat
{
    /// <summary>Comma-separated values with every digit, under the provenance as comments.</summary>
    Csv,

    /// <summary>The provenance, the units, and an object for each row.</summary>
    Json,

    /// <summary>Aligned columns of seven digits. On standard output they have no provenance.</summary>
    Text,

    /// <summary>A dataset for each column. It can only be written to a file.</summary>
    Hdf5,

    /// <summary>For a person at a terminal: six digits, narrow columns, and no provenance.</summary>
    Screen,
}
