namespace Eos.Evaluation;

/// <summary>
/// A term threw, or gave a number that is not finite, somewhere in a vector. The evaluator then finds the point.
/// </summary>
internal sealed class TermFailure(int term, Exception? cause) : Exception(null, cause)
{
    public int Term => term;
}
