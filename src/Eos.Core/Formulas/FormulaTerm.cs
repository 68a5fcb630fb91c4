using Eos.Numbers;
using Eos.State;

namespace Eos.Formulas;

/// <summary>A term that is written as a formula for f = F/NkT, bound to its species.</summary>
internal sealed class FormulaTerm : IFreeEnergyTerm
{
    // A species below this number fraction may be outside 'valid' without a flag.
    private const double TraceFraction = 1e-6;

    private readonly CompiledFormula _freeEnergy;
    private readonly CompiledFormula? _validity;

    /// <exception cref="EosInputException">A formula uses a name that it does not have.</exception>
    public FormulaTerm(FormulaDefinition definition, IReadOnlyList<Species> species)
    {
        var graph = new FormulaGraph(definition.Formulas.RequireFormula());
        int[] fractions = [.. species.Select((_, j) => graph.Input((int)Variable.FirstFraction + j))];
        var translator = new Translator(graph, fractions);
        DefineVariables(translator, graph, [.. species.Select(each => new IonFactors(each))]);
        int f = translator.Mean(translator.Translate(definition.Formulas));
        _freeEnergy = translator.Compile(
            graph.Multiply(graph.Input((int)Variable.KT), f),
            definition.Formulas,
            variables: []
        );
        if (definition.Valid is { } condition)
        {
            int IsValidOrTrace(int isValid, int fraction) =>
                graph.IfLess(graph.Constant(TraceFraction), fraction, isValid, graph.Constant(1));
            _validity = new(
                graph,
                translator.Truth(condition).Zip(fractions, IsValidOrTrace).Aggregate(graph.Multiply)
            );
        }
    }

    /// <summary>The inputs of the graph. The number fractions follow the last.</summary>
    private enum Variable
    {
        KT,
        GammaOfElectrons,
        EtaOverItsFactor,
        Rs,
        Xr,
        LorentzFactor,
        Theta,
        Tau,
        FirstFraction,
    }

    public TermTraits Traits => _freeEnergy.HasBranches ? TermTraits.Jumps : TermTraits.None;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => Evaluate(_freeEnergy, plasma);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        if (_validity is not null)
        {
            inspection.Raise(Validity.FitRange, !(Evaluate(_validity, plasma) > 0));
        }
    }

    private static void DefineVariables(Translator translator, FormulaGraph graph, IonFactors[] ions)
    {
        int Input(Variable variable) => graph.Input((int)variable);

        translator.Define("Z", j => graph.Constant(ions[j].Z));
        translator.Define("A", j => graph.Constant(ions[j].A));
        translator.Define("Gamma", j =>
            graph.Multiply(Input(Variable.GammaOfElectrons), graph.Constant(ions[j].FiveThirds))
        );
        translator.Define("eta", j => graph.Multiply(Input(Variable.EtaOverItsFactor), graph.Constant(ions[j].Eta)));
        translator.Define("Gamma_e", _ => Input(Variable.GammaOfElectrons));
        translator.Define("r_s", _ => Input(Variable.Rs));
        translator.Define("x_r", _ => Input(Variable.Xr));
        translator.Define("gamma_r", _ => Input(Variable.LorentzFactor));
        translator.Define("theta", _ => Input(Variable.Theta));
        translator.Define("tau", _ => Input(Variable.Tau));
    }

    private static T Evaluate<T>(CompiledFormula formula, in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        var slots = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(formula.SlotCount)], formula.SlotCount);
        for (int slot = 0; slot < formula.Inputs.Length; slot++)
        {
            slots.Values[slot] = ValueOf((Variable)formula.Inputs[slot], plasma);
        }

        T value = formula.Run(slots.Values);
        slots.Return();
        return value;
    }

    private static T ValueOf<T>(Variable variable, in Plasma<T> plasma)
        where T : unmanaged, IReal<T> =>
        variable switch
        {
            Variable.KT => plasma.Electrons.KT,
            Variable.GammaOfElectrons => plasma.Electrons.Gamma,
            Variable.EtaOverItsFactor => plasma.Electrons.Eta,
            Variable.Rs => plasma.Electrons.Rs,
            Variable.Xr => plasma.Electrons.Xr,
            Variable.LorentzFactor => plasma.Electrons.LorentzFactor,
            Variable.Theta => plasma.Electrons.Theta,
            Variable.Tau => plasma.Electrons.Tau,
            _ => plasma.Fractions[variable - Variable.FirstFraction],
        };
}
