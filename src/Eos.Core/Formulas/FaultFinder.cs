using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>
/// Finds the operation at which a formula stops being finite. It is slow, and is used on one point that has failed.
/// </summary>
/// <param name="steps">The steps of the formula's graph.</param>
/// <param name="places">Where the steps are written. Those that the graph added have no place.</param>
/// <param name="result">The step that is the formula's value.</param>
/// <param name="variables">The names of a part's inputs; none for a whole term.</param>
/// <param name="watch">Takes what is found.</param>
internal sealed class FaultFinder(
    IReadOnlyList<Step> steps,
    IReadOnlyDictionary<int, FormulaPlace> places,
    int result,
    IReadOnlyList<string> variables,
    FormulaWatch watch
)
{
    /// <param name="inputs">The value of each input that the result needs, by its number.</param>
    public void Check(IReadOnlyDictionary<int, double> inputs)
    {
        double[] values = Values(inputs);
        IEnumerable<string> arguments =
            from variable in variables.Index()
            where inputs.ContainsKey(variable.Index)
            select $"{variable.Item} = {NumberText.Brief(inputs[variable.Index])}";
        watch.Runs.Add(new(string.Join(", ", arguments), values[result], FirstFault(values)));
    }

    /// <summary>An overflow is a fault even where the result is finite, since it leaves no derivative.</summary>
    private FormulaPlace? FirstFault(double[] values)
    {
        FormulaPlace? first = null;
        HashSet<int> counted = [result];
        for (int number = result; number >= 0; number--)
        {
            if (!counted.Contains(number))
            {
                continue;
            }

            counted.UnionWith(OperandsThatCount(steps[number], values));
            if (!double.IsFinite(values[number]) && places.TryGetValue(number, out FormulaPlace? place))
            {
                first = place;
            }
        }

        return first;
    }

    /// <summary>A branch that is not taken, and a species that is absent, may be anything.</summary>
    private static int[] OperandsThatCount(Step step, double[] values)
    {
        if (step.Operation == Operation.Weigh && values[step.B] == 0)
        {
            return [];
        }

        if (step.Operation != Operation.IfLess)
        {
            return step.Operands;
        }

        if (double.IsNaN(values[step.A]) || double.IsNaN(values[step.B]))
        {
            return [step.A, step.B];
        }

        return [values[step.A] < values[step.B] ? step.C : step.D];
    }

    private double[] Values(IReadOnlyDictionary<int, double> inputs)
    {
        double[] values = new double[steps.Count];
        foreach ((int number, Step step) in steps.Index())
        {
            values[number] =
                step.Operation == Operation.Input
                    ? inputs.GetValueOrDefault((int)step.K)
                    : step.ValueFrom(operand => values[operand]);
        }

        return values;
    }
}
