using Eos.Numbers;

namespace Eos.Formulas;

/// <summary>A formula in the place of a term's part, such as Q(η).</summary>
internal sealed class FormulaFunction : IPartFunction
{
    private readonly CompiledFormula _formula;

    /// <exception cref="EosInputException">The formula uses a name that it does not have.</exception>
    public FormulaFunction(FormulaSet set, IReadOnlyList<string> variables)
    {
        var graph = new FormulaGraph(set.RequireFormula());
        var translator = new Translator(graph, fractions: null);
        foreach ((int number, string variable) in variables.Index())
        {
            translator.Define(variable, _ => graph.Input(number));
        }

        _formula = translator.Compile(translator.Translate(set).Single(), set, variables);
    }

    public TermTraits Traits => _formula.HasBranches ? TermTraits.Jumps : TermTraits.None;

    public T Of<T>(ReadOnlySpan<T> variables)
        where T : unmanaged, IReal<T>
    {
        var slots = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(_formula.SlotCount)], _formula.SlotCount);
        for (int slot = 0; slot < _formula.Inputs.Length; slot++)
        {
            slots.Values[slot] = variables[_formula.Inputs[slot]];
        }

        T value = _formula.Run(slots.Values);
        slots.Return();
        return value;
    }
}
