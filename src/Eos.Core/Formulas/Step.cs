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

    public Step WithOperands(Func<int, int> renumber)
    {
        int Of(int operand) => operand == None ? None : renumber(operand);
        return new(Operation, Of(A), Of(B), Of(C), Of(D), K);
    }
}
