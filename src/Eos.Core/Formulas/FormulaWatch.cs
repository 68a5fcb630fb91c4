namespace Eos.Formulas;

/// <summary>What happened in each run of a formula, while a point that has failed is evaluated again.</summary>
internal sealed class FormulaWatch
{
    public List<WatchedRun> Runs { get; } = [];
}

/// <summary>One run of a formula.</summary>
/// <param name="Arguments">A part's variables, as in "x = 1, R = 2"; empty for a whole term.</param>
/// <param name="Value">What it gave.</param>
/// <param name="Fault">The first operation that was not finite, if any.</param>
internal sealed record WatchedRun(string Arguments, double Value, FormulaPlace? Fault);

/// <summary>An operation, and the formula that it is written in.</summary>
internal sealed record FormulaPlace(FormulaText Text, Call Call);
