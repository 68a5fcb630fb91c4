using Eos.Evaluation;
using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Evaluates a model in a chosen phase. Sums leave out the terms common to both phases, which would only add rounding.</summary>
internal sealed class PhaseDifference(EquationOfState eos)
{
    private readonly Dictionary<string, Selection> _selections = [];

    public double[] SolidMinusLiquid(string function, double rho, double[] temperatures, double[] fractions)
    {
        double[] densities = [.. temperatures.Select(_ => rho)];
        return
        [
            .. Sum(function, Phase.Solid, densities, temperatures, fractions)
                .Zip(Sum(function, Phase.Liquid, densities, temperatures, fractions), (solid, liquid) =>
                    solid - liquid
                ),
        ];
    }

    /// <summary>A reduced function, summed over the terms of one phase and, if asked, the common ones.</summary>
    public double[] Sum(
        string function,
        Phase phase,
        double[] densities,
        double[] temperatures,
        double[] fractions,
        bool withCommon = false
    )
    {
        string key = $"{function} {withCommon}";
        if (!_selections.TryGetValue(key, out Selection? selection))
        {
            IEnumerable<ModelTerm> terms = eos.Model.Terms.Where(term =>
                withCommon || term.Description.Phase != TermPhase.Both
            );
            _selections[key] = selection = eos.Select([.. terms.Select(term => $"{term.Id}.{function}")]);
        }

        double[] values = Evaluate(selection, phase, densities, temperatures, fractions),
            sums = new double[densities.Length];
        for (int i = 0; i < values.Length; i++)
        {
            sums[i % sums.Length] += values[i];
        }

        return sums;
    }

    /// <summary>The flags of either phase, and phase-forced where the model's min-r-ion would keep the point liquid.</summary>
    public Validity FlagsOfBoth(double rho, double temperature, double[] fractions)
    {
        Selection flags = eos.Select("flags");
        Validity ofPhases =
            (Validity)Evaluate(flags, Phase.Liquid, [rho], [temperature], fractions)[0]
            | (Validity)Evaluate(flags, Phase.Solid, [rho], [temperature], fractions)[0];
        return ofPhases | (eos.At(rho, Limits.MinTemperature, fractions).Flags & Validity.PhaseForced);
    }

    private double[] Evaluate(
        Selection selection,
        Phase phase,
        double[] densities,
        double[] temperatures,
        double[] fractions
    )
    {
        double[] results = new double[selection.Columns.Length * densities.Length];
        eos.Evaluate(
            selection,
            densities,
            temperatures,
            fractions,
            results,
            BoundModel.BestWidth,
            phases: [.. densities.Select(_ => (double)phase)]
        );
        return results;
    }
}
