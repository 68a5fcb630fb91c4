namespace Eos.Formulas;

/// <summary>
/// The steps that one result of a <see cref="FormulaGraph"/> needs, working on a row of slots. A slot is used again
/// once its value has served, which keeps the row short enough for the processor's cache.
/// </summary>
internal sealed class CompiledFormula
{
    private readonly (Step Step, int Slot)[] _steps;
    private readonly int _resultSlot;

    public CompiledFormula(FormulaGraph graph, int result)
    {
        IReadOnlyList<Step> all = graph.Steps;
        Dictionary<int, int> lastUses = LastUses(all, result);
        int[] needed = [.. lastUses.Keys.Order()];
        int[] inputs = [.. needed.Where(number => all[number].Operation == Operation.Input)];
        Inputs = [.. inputs.Select(number => (int)all[number].K)];
        HasBranches = needed.Any(number => all[number].Operation == Operation.IfLess);

        Dictionary<int, int> slotOf = inputs.Index().ToDictionary(input => input.Item, input => input.Index);
        Stack<int> free = [];
        List<(Step, int)> steps = [];
        SlotCount = inputs.Length;
        foreach (int number in needed.Except(inputs))
        {
            // The result's slot is taken first, so that it is never an operand's.
            slotOf[number] = free.TryPop(out int slot) ? slot : SlotCount++;
            steps.Add((all[number].WithOperands(operand => slotOf[operand]), slotOf[number]));
            foreach (int spent in all[number].Operands.Distinct().Where(operand => lastUses[operand] == number))
            {
                free.Push(slotOf[spent]);
            }
        }

        _steps = [.. steps];
        _resultSlot = slotOf[result];
    }

    /// <summary>The inputs that the caller must put into the first slots, in this order.</summary>
    public int[] Inputs { get; }

    public int SlotCount { get; }

    /// <summary>Whether it or its slope may jump.</summary>
    public bool HasBranches { get; }

    /// <summary>If set, it is shown the first point of each run.</summary>
    public FaultFinder? Watcher { get; init; }

    public ref readonly T Run<T>(Span<T> slots)
        where T : unmanaged, IReal<T>
    {
        Watcher?.Check(InputsOfFirstPoint<T>(slots));
        foreach (ref readonly (Step Step, int Slot) each in _steps.AsSpan())
        {
            Arithmetic<T>.Do(each.Step, slots, out slots[each.Slot]);
        }

        return ref slots[_resultSlot];
    }

    /// <summary>For each step that the result needs, the last step that reads it.</summary>
    private static Dictionary<int, int> LastUses(IReadOnlyList<Step> steps, int result)
    {
        Dictionary<int, int> lastUses = new() { [result] = int.MaxValue };
        for (int number = result; number >= 0; number--)
        {
            foreach (int operand in lastUses.ContainsKey(number) ? steps[number].Operands : [])
            {
                lastUses.TryAdd(operand, number);
            }
        }

        return lastUses;
    }

    private Dictionary<int, double> InputsOfFirstPoint<T>(ReadOnlySpan<T> slots)
        where T : unmanaged, IReal<T>
    {
        Dictionary<int, double> values = [];
        double[] lanes = new double[T.Width];
        foreach ((int slot, int input) in Inputs.Index())
        {
            T.Store(slots[slot], lanes);
            values[input] = lanes[0];
        }

        return values;
    }
}
