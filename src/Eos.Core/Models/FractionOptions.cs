namespace Eos.Models;

/// <summary>How fractions are given.</summary>
[Flags]
public enum FractionOptions
{
    /// <summary>By mass, with a sum within 1e-3 of 1.</summary>
    None = 0,

    /// <summary>By number of ions.</summary>
    ByNumber = 1,

    /// <summary>With any sum, which is divided out.</summary>
    AnySum = 2,
}
