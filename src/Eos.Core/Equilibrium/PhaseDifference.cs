using Eos.Evaluation;
using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Evaluates a model in a chosen phase, whatever its phase rule.</summary>
internal sealed class PhaseDifference(EquationOfState eos)
{
    private readonly Dictionary<(string Function, bool WithCommon), Selection> _selections = [];

    /// <summary>The terms common to both phases are left out, since they would only add rounding.</summary>
    public double[] SolidMinusLiquid(string function, double rho, double[] temperatures, double[] fractions)
    {
        double[] densities = [.. temperatures.Select(_ => rho)];
        double[] solid = Sum(function, Phase.Solid, densities, temperatures, fractions, withCommon: false);
        double[] liquid = Sum(function, Phase.Liquid, densities, temperatures, fractions, withCommon: false);
        return [.. solid.Zip(liquid, (ofSolid, ofLiquid) => ofSolid - ofLiquid)];
    }

    /// <summary>A reduced function, summed over the terms of one phase and, if asked, the common ones.</summary>
    public double[] Sum(
        string function,
        Phase phase,
        double[] densities,
        double[] temperatures,
        double[] fractions,
        bool withCommon
    )
    {
        double[] byTerm = Evaluate(OfEachTerm(function, withCommon), phase, densities, temperatures, fractions);
        double[] sums = new double[densities.Length];
        for (int i = 0; i < byTerm.Length; i++)
        {
            sums[i % sums.Length] += byTerm[i];
        }

        return sums;
    }

    /// <summary>
    /// The flags of either phase, and phase-forced where the model's min-r-ion would keep the point liquid.
    /// </summary>
    public Validity FlagsOfBoth(double rho, double temperature, double[] fractions)
    {
        Selection flags = eos.Select("flags");
        var ofLiquid = (Validity)Evaluate(flags, Phase.Liquid, [rho], [temperature], fractions)[0];
        var ofSolid = (Validity)Evaluate(flags, Phase.Solid, [rho], [temperature], fractions)[0];
        Validity keptLiquid = eos.At(rho, Limits.MinTemperature, fractions).Flags & Validity.PhaseForced;
        return ofLiquid | ofSolid | keptLiquid;
    }

    private Selection OfEachTerm(string function, bool withCommon)
    {
        if (!_selections.TryGetValue((function, withCommon), out Selection? selection))
        {
            IEnumerable<ModelTerm> terms = eos.Model.Terms.Where(term =>
                withCommon || term.Description.Phase != TermPhase.Both
            );
            selection = eos.Select([.. terms.Select(term => $"{term.Id}.{function}")]);
            _selections[(function, withCommon)] = selection;
        }

        return selection;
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
        double[] phases = [.. densities.Select(_ => (double)phase)];
        eos.Evaluate(selection, densities, temperatures, fractions, results, BoundModel.BestWidth, phases: phases);
        return results;
    }
}
