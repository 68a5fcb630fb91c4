namespace Eos;

/// <summary>How far a long piece of work has come.</summary>
/// <param name="Count">The points, searches or terms that are finished.</param>
/// <param name="Share">Their share of the whole, where that is known.</param>
public readonly record struct WorkDone(long Count, double? Share);
