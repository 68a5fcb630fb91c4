using System.Runtime.CompilerServices;

namespace Eos.Evaluation;

/// <summary>
/// A model's terms for one number type. Delegates spare each call the lookup that a generic virtual method needs.
/// </summary>
internal sealed class TermSet<T>(BoundModel model)
    where T : unmanaged, IReal<T>
{
    private readonly FreeEnergy[] _freeEnergies = [.. model.Terms.Select(term => new FreeEnergy(term.FreeEnergy))];
    private readonly int[] _common = TermsOf(model, TermPhase.Both);
    private readonly int[] _liquid = TermsOf(model, TermPhase.Liquid);
    private readonly int[] _solid = TermsOf(model, TermPhase.Solid);
    private Inspector[]? _inspectors;

    private delegate T FreeEnergy(in Plasma<T> plasma);

    private delegate void Inspector(in Plasma<T> plasma, ref Inspection<T> inspection);

    /// <summary>The places of one phase's terms in the model.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[] Of(TermPhase phase) =>
        phase switch
        {
            TermPhase.Liquid => _liquid,
            TermPhase.Solid => _solid,
            _ => _common,
        };

    public T FreeEnergyOf(int term, in Plasma<T> plasma)
    {
        try
        {
            return _freeEnergies[term](plasma);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }

    /// <summary>
    /// Adds up the terms of one phase. Each is also written to its place in <paramref name="values"/>, unless that is
    /// empty.
    /// </summary>
    public void Sum(TermPhase phase, in Plasma<T> plasma, Span<T> values, out T sum)
    {
        int term = 0;
        try
        {
            Sum(Of(phase), plasma, values, ref term, out sum);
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
            _inspectors ??= [.. model.Terms.Select(each => new Inspector(each.Inspect))];
            _inspectors[term](plasma, ref inspection);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }

    private static int[] TermsOf(BoundModel model, TermPhase phase) =>
        [.. Enumerable.Range(0, model.Terms.Length).Where(term => model.TermPhases[term] == phase)];

    // Apart from the handler, which would keep these locals out of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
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
