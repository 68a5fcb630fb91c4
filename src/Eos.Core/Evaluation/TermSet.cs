namespace Eos;

/// <summary>A model's terms for one number type. Delegates spare each call the lookup that a generic virtual method needs.</summary>
internal sealed class TermSet<T>(BoundModel model)
    where T : unmanaged, IReal<T>
{
    private readonly FreeEnergy[] _freeEnergies = [.. model.Terms.Select(term => new FreeEnergy(term.FreeEnergy))];
    private readonly TermPhase[] _phases = model.TermPhases;
    private Inspector[]? _inspectors;

    private delegate T FreeEnergy(in Plasma<T> plasma);

    private delegate void Inspector(in Plasma<T> plasma, ref Inspection<T> inspection);

    /// <summary>Evaluates the terms of one phase into their places, and adds them up.</summary>
    public void Sum(TermPhase phase, in Plasma<T> plasma, Span<T> values, out T sum)
    {
        T total = 0;
        int term = 0;
        try
        {
            for (; term < _phases.Length; term++)
            {
                if (_phases[term] == phase)
                {
                    values[term] = _freeEnergies[term](plasma);
                }
            }
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }

        for (int i = 0; i < _phases.Length; i++)
        {
            if (_phases[i] == phase)
            {
                total += values[i];
            }
        }

        sum = total;
    }

    public void Inspect(int term, in Plasma<T> plasma, ref Inspection<T> inspection)
    {
        try
        {
            (_inspectors ??= [.. model.Terms.Select(each => new Inspector(each.Inspect))])[term](plasma, ref inspection);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }
}

/// <summary>A term threw, or gave a number that is not finite, somewhere in a vector. The evaluator then finds the point.</summary>
internal sealed class TermFailure(int term, Exception? cause) : Exception(null, cause)
{
    public int Term => term;
}
