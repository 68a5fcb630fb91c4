using Eos.Evaluation;
using Eos.Tables;

namespace Eos.Comparisons;

/// <summary>Names what makes two models differ at a point.</summary>
internal static class DifferenceCause
{
    /// <summary>
    /// The phase, or the term whose change is the largest share of the totals that the quantity is made from.
    /// </summary>
    public static string Of(Quantity quantity, Place place, EquationOfState first, EquationOfState other)
    {
        if (place.PhasesDiffer)
        {
            return "the phase";
        }

        // A derivative is put down to the term behind the quantity itself.
        quantity = quantity.Undifferentiated;
        if (quantity.Formula == Formula.TermColumn)
        {
            return first.Model.Terms[quantity.Owner].Id;
        }

        if (Column.Of(quantity).Term is { } term)
        {
            return term;
        }

        List<(string Ids, double Size)> changes = [];
        foreach (string function in FunctionsBehind(quantity))
        {
            Share[] before = Shares(first, function, place);
            Share[] after = Shares(other, function, place);
            double total = Math.Abs(before.Sum(share => share.Value));

            // Terms of one role stand in for each other, so their changes count together.
            IEnumerable<Share> signed = before.Select(share => share with { Value = -share.Value }).Concat(after);
            foreach (IGrouping<string, Share> role in signed.GroupBy(share => share.Role))
            {
                string ids = string.Join(" → ", role.Select(share => share.Id).Distinct());
                changes.Add((ids, Math.Abs(role.Sum(share => share.Value / total))));
            }
        }

        return changes.MaxBy(change => change.Size).Ids;
    }

    /// <summary>The reduced functions that a quantity depends on most.</summary>
    private static string[] FunctionsBehind(Quantity quantity) =>
        quantity.Formula switch
        {
            Formula.F or Formula.ChemicalPotential or Formula.DFdX => ["f"],
            Formula.U or Formula.DUdX => ["u"],
            Formula.P or Formula.DPdX => ["p"],
            Formula.H => ["u", "p"],
            Formula.S => ["s"],
            Formula.Cv or Formula.Cp => ["cv"],
            Formula.ChiT => ["p", "p_t"],
            Formula.ChiRho or Formula.Gamma1 or Formula.SoundSpeed => ["p", "p_rho"],
            Formula.Gamma3 or Formula.GradAd => ["cv", "p_t"],
            _ => ["u", "p", "s"],
        };

    /// <summary>
    /// Both models are taken at the first one's state, so that a shift found by inversion is not blamed on the largest
    /// term.
    /// </summary>
    private static Share[] Shares(EquationOfState eos, string function, Place place)
    {
        Selection ofEachTerm = eos.Select([.. eos.Model.Terms.Select(term => $"{term.Id}.{function}")]);
        double[] values = new double[eos.Model.Terms.Count];
        eos.Evaluate(ofEachTerm, [place.Rho], [place.Temperature], place.Fractions, values);
        return [.. eos.Model.Terms.Zip(values, (term, value) => new Share(term.Description.Role, term.Id, value))];
    }

    private sealed record Share(string Role, string Id, double Value);
}
