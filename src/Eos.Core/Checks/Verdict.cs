namespace Eos.Checks;

/// <summary>How a check ended.</summary>
public enum Verdict
{
    /// <summary>Nothing was found.</summary>
    Pass,

    /// <summary>Something is worth a look, but may be meant.</summary>
    Reported,

    /// <summary>Something is wrong.</summary>
    Fail,
}
