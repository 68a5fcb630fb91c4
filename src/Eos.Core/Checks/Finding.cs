namespace Eos.Checks;

internal enum Verdict
{
    Pass,
    Reported,
    Fail,
}

/// <summary>The outcome of one check on a term or a model, with its worst point.</summary>
internal sealed record Finding(string Subject, string Check, Verdict Verdict, string Detail);
