using Eos.Numbers.Templates;

namespace Eos.Formulas;

/// <summary>
/// One operation. In a <see cref="FormulaGraph"/> its operands are the numbers of earlier steps, and in a
/// <see cref="CompiledFormula"/> they are the slots that hold their results.
/// </summary>
internal readonly record struct Step(
    Operation Operation,
    int A = Step.None,
    int B = Step.None,
    int C = Step.None,
    int D = Step.None,
    double K = 0
)
{
    public const int None = -1;

    public int[] Operands => [.. new[] { A, B, C, D }.Where(operand => operand != None)];

    /// <summary>Its value at one point, without derivatives.</summary>
    public double ValueFrom(Func<int, double> valueOfOperand)
    {
        int[] operands = Operands;
        Lanes64[] slots = [.. operands.Select(operand => (Lanes64)valueOfOperand(operand))];
        Arithmetic<Lanes64>.Do(WithOperands(operand => Array.IndexOf(operands, operand)), slots, out Lanes64 result);
        double value = 0;
        Lanes64.Store(result, new(ref value));
        return value;
    }

    public Step WithOperands(Func<int, int> renumber)
    {
        int Of(int operand) => operand == None ? None : renumber(operand);
        return new(Operation, Of(A), Of(B), Of(C), Of(D), K);
    }
}
