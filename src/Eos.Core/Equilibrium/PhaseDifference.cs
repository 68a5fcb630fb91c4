using System.Collections.Concurrent;
using Eos.Evaluation;
using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Evaluates a model in a chosen phase, whatever its phase rule. Threads may share it.</summary>
internal sealed class PhaseDifference(EquationOfState eos)
{
    private readonly Selection _flags = eos.Select("flags");
    private readonly ConcurrentDictionary<(string Function, bool WithCommon), Selection> _selections = [];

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

    /// <summary>The flags of either phase, and those of <see cref="KeptLiquid"/>.</summary>
    public Validity FlagsOfBoth(double rho, double temperature, double[] fractions) =>
        Flags(Phase.Liquid, rho, temperature, fractions)
        | Flags(Phase.Solid, rho, temperature, fractions)
        | KeptLiquid(rho, fractions);

    public Validity Flags(Phase phase, double rho, double temperature, double[] fractions) =>
        (Validity)Evaluate(_flags, phase, [rho], [temperature], fractions)[0];

    /// <summary>Phase-forced, where the model's min-r-ion would keep the matter liquid at any temperature.</summary>
    public Validity KeptLiquid(double rho, double[] fractions) =>
        eos.At(rho, Limits.MinTemperature, fractions).Flags & Validity.PhaseForced;

    private Selection OfEachTerm(string function, bool withCommon) => _selections.GetOrAdd((function, withCommon), _ =>
        {
            IEnumerable<ModelTerm> terms = eos.Model.Terms.Where(term =>
                withCommon || term.Description.Phase != TermPhase.Both
            );
            return eos.Select([.. terms.Select(term => $"{term.Id}.{function}")]);
        });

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
