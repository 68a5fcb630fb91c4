namespace Eos;

/// <summary>The phases a term contributes to.</summary>
public enum TermPhase
{
    /// <summary>Liquid and solid.</summary>
    Both,

    /// <summary>The liquid only.</summary>
    Liquid,

    /// <summary>The crystal only.</summary>
    Solid,
}
