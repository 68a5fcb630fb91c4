namespace Eos.Formulas;

/// <summary>
/// Finds the operation at which a formula stops being finite. It is slow, and is used on one point that has failed.
/// </summary>
/// <param name="steps">The steps of the formula's graph.</param>
/// <param name="places">Where the steps are written. Those that the graph added have no place.</param>
/// <param name="result">The step that is the formula's value.</param>
internal sealed class FaultFinder(IReadOnlyList<Step> steps, IReadOnlyDictionary<int, FormulaPlace> places, int result)
{
    /// <param name="inputs">The value of each input that the result needs, by its number.</param>
    /// <exception cref="FormulaFault">The result is not finite.</exception>
    public void Check(IReadOnlyDictionary<int, double> inputs)
    {
        double[] values = Values(inputs);
        FormulaPlace? place = null;
        int? at = double.IsFinite(values[result]) ? null : result;
        while (at is int number)
        {
            place = places.GetValueOrDefault(number) ?? place;
            at = OperandsThatCount(steps[number], values)
                .Where(operand => !double.IsFinite(values[operand]))
                .Cast<int?>()
                .FirstOrDefault();
        }

        if (place is not null)
        {
            throw new FormulaFault(place);
        }
    }

    /// <summary>A branch that is not taken may be anything.</summary>
    private static int[] OperandsThatCount(Step step, double[] values)
    {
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

/// <summary>An operation, and the formula that it is written in.</summary>
internal sealed record FormulaPlace(FormulaText Text, Call Call);

/// <summary>Carries the place at which a formula stopped being finite, through the term that called it.</summary>
internal sealed class FormulaFault(FormulaPlace place) : Exception
{
    public FormulaPlace Place => place;
}
