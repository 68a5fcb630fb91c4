using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Eos.Models;
using Eos.Numbers;
using Eos.Numbers.Templates;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>A model's terms, created for one list of species.</summary>
internal sealed class BoundModel
{
    public static readonly VectorWidth BestWidth = WidestAccelerated();

    private readonly Evaluator?[] _evaluators = new Evaluator?[LaneMask.MaxWidth + 1];
    private readonly bool[] _isDifferenced;

    public BoundModel(Model model, IReadOnlyList<Species> species)
    {
        if (Nuclides.Problem(species) is { } problem)
        {
            throw new EosInputException(problem);
        }

        Model = model;
        Species = [.. species];
        Factors = [.. Species.Select(ion => new IonFactors(ion))];
        Terms = [.. model.Terms.Select(term => term.Bind(Species))];
        TermPhases = [.. model.Terms.Select(term => term.Description.Phase)];
        ColumnCounts = [.. model.Terms.Select(term => term.Description.Columns.Count)];
        IsInspected =
        [
            .. model.Terms.Select(term => term.Description.Columns.Count + term.Description.Flags.Count > 0),
        ];
        PointWidth = NarrowestFor(Species.Length);
        _isDifferenced = new bool[Terms.Length];
        Omitted = [.. OmittedTerms(model).Select(term => (term, term.Bind(Species)))];
    }

    public Model Model { get; }

    public Species[] Species { get; }

    public IonFactors[] Factors { get; }

    public IFreeEnergyTerm[] Terms { get; }

    public TermPhase[] TermPhases { get; }

    /// <summary>How many columns of its own each term offers.</summary>
    public int[] ColumnCounts { get; }

    /// <summary>Whether each term has flags or columns of its own.</summary>
    public bool[] IsInspected { get; }

    /// <summary>The terms that the model lacks, and whose absence it must flag.</summary>
    public (ModelTerm Term, IFreeEnergyTerm Bound)[] Omitted { get; }

    /// <summary>The vectors of a single point, whose lanes hold its species.</summary>
    public VectorWidth PointWidth { get; }

    /// <summary>Names the terms whose third derivatives have so far come from finite differences.</summary>
    public IEnumerable<string> DifferenceWarnings =>
        Model
            .Terms.Where((_, term) => _isDifferenced[term])
            .Select(term => $"{term.Title} gives no third derivatives, so they come from finite differences");

    public void NoteDifferenced(int term) => _isDifferenced[term] = true;

    /// <summary>A term for messages. The omitted ones are numbered after the model's own.</summary>
    public ModelTerm TermAt(int term) => term < Terms.Length ? Model.Terms[term] : Omitted[term - Terms.Length].Term;

    // Two threads may each make one; they are alike and hold no state.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Evaluator EvaluatorFor(VectorWidth width) => _evaluators[(int)width] ??= Create(width);

    private static VectorWidth WidestAccelerated()
    {
        // The vectors need a fused multiply-add, which x86 processors from before 2013 would have to emulate.
        if (X86Base.IsSupported && !Fma.IsSupported)
        {
            return VectorWidth.Scalar;
        }

        if (Vector512.IsHardwareAccelerated)
        {
            return VectorWidth.Vector512;
        }

        if (Vector256.IsHardwareAccelerated)
        {
            return VectorWidth.Vector256;
        }

        return Vector128.IsHardwareAccelerated ? VectorWidth.Vector128 : VectorWidth.Scalar;
    }

    private static VectorWidth NarrowestFor(int species)
    {
        VectorWidth enough = species switch
        {
            <= (int)VectorWidth.Vector128 => VectorWidth.Vector128,
            <= (int)VectorWidth.Vector256 => VectorWidth.Vector256,
            _ => VectorWidth.Vector512,
        };
        return enough < BestWidth ? enough : BestWidth;
    }

    private static IEnumerable<ModelTerm> OmittedTerms(Model model) =>
        from plugin in model.Catalog.Plugins
        from term in plugin.Terms
        where term.FlagIfOmitted != Validity.None
        where model.Terms.All(own => own.Description.Role != term.Role)
        select ModelTerm.WithDefaults(plugin, term);

    private Evaluator Create(VectorWidth width) =>
        width switch
        {
            VectorWidth.Vector512 => Create512(),
            VectorWidth.Vector256 => Create256(),
            VectorWidth.Vector128 => Create128(),
            _ => new VectorEvaluator<Jet64, Lanes64>(this),
        };

    // Separate methods, so that only the width in use has its types loaded.
    private Evaluator Create512() => CreateVectors<Jet512, Lanes512>();

    private Evaluator Create256() => CreateVectors<Jet256, Lanes256>();

    private Evaluator Create128() => CreateVectors<Jet128, Lanes128>();

    private Evaluator CreateVectors<T, TPlain>()
        where T : unmanaged, IJet<T, TPlain>
        where TPlain : unmanaged, IReal<TPlain> =>
        Model.Phase.CanFreezeAndMelt
            ? new PhaseSorter<T, TPlain>(this, new VectorEvaluator<T, TPlain>(this))
            : new VectorEvaluator<T, TPlain>(this);
}
