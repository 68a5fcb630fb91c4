namespace Eos.Evaluation;

/// <summary>Evaluates a range of a batch, whatever the number type.</summary>
internal abstract class Evaluator
{
    public abstract void Run(Selection selection, in Batch batch, int start, int end);
}
