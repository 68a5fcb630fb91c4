using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>Says which terms are behind a flag at one point.</summary>
[Experimental(FrontEnd.Only)]
public static class FlagCauses
{
    /// <summary>A sentence for each term that raises the flag at this state, or whose absence does.</summary>
    /// <param name="flag">One flag.</param>
    /// <param name="model">The model.</param>
    /// <param name="composition">The matter.</param>
    /// <param name="density">In g/cm³.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="solidFraction">The share of the mass that is solid, as in the column <c>solid_fraction</c>.</param>
    public static IEnumerable<string> Of(
        Validity flag,
        Model model,
        Composition composition,
        double density,
        double temperature,
        double solidFraction
    )
    {
        foreach (ModelTerm term in model.Terms)
        {
            bool isActive = term.Description.Phase switch
            {
                TermPhase.Solid => solidFraction > 0,
                TermPhase.Liquid => solidFraction < 1,
                _ => true,
            };
            if (isActive && term.Description.Flags.TryGetValue(flag, out string? condition))
            {
                EquationOfState alone = model.Only(term).Bind(composition.Species);
                if (alone.At(density, temperature, [.. composition.Fractions]).Flags.HasFlag(flag))
                {
                    yield return $"{term.Id} raises it where {condition}";
                }
            }
        }

        foreach ((ModelTerm term, _) in model.Bind(composition.Species).Bound.Omitted)
        {
            if (term.Description.FlagIfOmitted.HasFlag(flag))
            {
                yield return $"the term {term.Id} would add what is missing: set {term.Id}=on";
            }
        }
    }
}
