using Eos.Models;

namespace Eos.Evaluation;

/// <summary>Says which terms are behind a flag at one point.</summary>
internal static class FlagCauses
{
    /// <summary>A sentence for each term that raises the flag at this state, or whose absence does.</summary>
    public static IEnumerable<string> Of(
        Validity flag,
        EquationOfState eos,
        double rho,
        double temperature,
        double solidFraction,
        double[] fractions
    )
    {
        foreach (ModelTerm term in eos.Model.Terms)
        {
            bool isActive = term.Description.Phase switch
            {
                TermPhase.Solid => solidFraction > 0,
                TermPhase.Liquid => solidFraction < 1,
                _ => true,
            };
            if (isActive && term.Description.Flags.TryGetValue(flag, out string? condition))
            {
                EquationOfState alone = eos.Model.Only(term).Bind(eos.Species);
                if (alone.At(rho, temperature, fractions).Flags.HasFlag(flag))
                {
                    yield return $"{term.Id} raises it where {condition}";
                }
            }
        }

        foreach ((ModelTerm term, _) in eos.Bound.Omitted)
        {
            if (term.Description.FlagIfOmitted.HasFlag(flag))
            {
                yield return $"the term {term.Id} would add what is missing: set {term.Id}=on";
            }
        }
    }
}
