namespace Eos.Evaluation;

/// <summary>A model's terms for one number type. Delegates spare each call the lookup that a generic virtual method needs.</summary>
internal sealed class TermSet<T>(BoundModel model)
    where T : unmanaged, IReal<T>
{
    private readonly FreeEnergy[] _freeEnergies = [.. model.Terms.Select(term => new FreeEnergy(term.FreeEnergy))];
    private readonly int[][] _byPhase =
    [
        .. Enum.GetValues<TermPhase>()
            .Select(phase =>
                Enumerable.Range(0, model.Terms.Length).Where(term => model.TermPhases[term] == phase).ToArray()
            ),
    ];
    private Inspector[]? _inspectors;

    private delegate T FreeEnergy(in Plasma<T> plasma);

    private delegate void Inspector(in Plasma<T> plasma, ref Inspection<T> inspection);

    /// <summary>Adds up the terms of one phase. Each is also written to its place in <paramref name="values"/>, unless that is empty.</summary>
    public void Sum(TermPhase phase, in Plasma<T> plasma, Span<T> values, out T sum)
    {
        int term = 0;
        try
        {
            Sum(_byPhase[(int)phase], plasma, values, ref term, out sum);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }

    public void Inspect(int term, in Plasma<T> plasma, ref Inspection<T> inspection)
    {
        try
        {
            (_inspectors ??= [.. model.Terms.Select(each => new Inspector(each.Inspect))])[term]
                (plasma, ref inspection);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }

    // Apart from the handler, which would keep these locals out of registers.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private void Sum(int[] terms, in Plasma<T> plasma, Span<T> values, ref int current, out T sum)
    {
        T total = 0;
        foreach (int term in terms)
        {
            current = term;
            T value = _freeEnergies[term](plasma);
            total += value;
            if (!values.IsEmpty)
            {
                values[term] = value;
            }
        }

        sum = total;
    }
}

/// <summary>A term threw, or gave a number that is not finite, somewhere in a vector. The evaluator then finds the point.</summary>
internal sealed class TermFailure(int term, Exception? cause) : Exception(null, cause)
{
    public int Term => term;
}
