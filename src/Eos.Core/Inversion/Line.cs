using System.Runtime.CompilerServices;

namespace Eos.Inversion;

/// <summary>
/// For each point of a chunk, a line through the ρ–T plane along which one quantity should rise to its target.
/// A "point" is one of the caller's pairs, by its number in the chunk. A place on its line is a "position".
/// </summary>
internal abstract class Line(Rows rows, Unknown unknown, double[] guesses, Sought quantity, double[] targets)
{
    public Rows Rows => rows;

    public Unknown Unknown => unknown;

    /// <summary>The logarithm of the caller's guess at each point's unknown; NaN where there is none.</summary>
    public double[] Guesses => guesses;

    /// <summary>The quantity that has a target.</summary>
    public Sought Quantity => quantity;

    public double[] Targets => targets;

    /// <summary>The points of the chunk.</summary>
    public int Count => targets.Length;

    public bool IsAlongDensity => unknown == Unknown.Density;

    /// <summary>
    /// Whether the quantity falls and then rises over stable states. H does along an isotherm: it falls while
    /// radiation or attraction rules, and rises with degeneracy.
    /// </summary>
    public bool HasValley => IsAlongDensity && quantity == Sought.Enthalpy;

    /// <summary>How closely a result must meet its target, relative to the target.</summary>
    public virtual double ResultTolerance => Tolerance.Result;

    /// <summary>Whether a jump between the phases is one at a single ρ and T, so that they can be mixed.</summary>
    public virtual bool MixesAtJumps => true;

    /// <summary>The searches along this line.</summary>
    public LineSearch Search => field ??= new(this);

    /// <summary>The line along which <see cref="BranchChoice"/> looks for other solutions. It has these rows.</summary>
    public virtual Line BranchLine => this;

    /// <summary>
    /// Evaluates each position, in a given phase or by the model's rule. Its state goes to its point's row, and what
    /// the quantity does there to <paramref name="readings"/>, in the order of the positions.
    /// </summary>
    public abstract void Evaluate(ReadOnlySpan<LinePosition> positions, Phase? phase, Span<Reading> readings);

    /// <summary>The quantity's derivative along the line.</summary>
    public abstract double Slope(StateRow row);

    /// <summary>The ln ρ or ln T at which a point's first search starts.</summary>
    public double StartOf(int point) => double.IsNaN(guesses[point]) ? UnguidedStartOf(point) : guesses[point];

    /// <summary>How far one rounding error of what was given moves the ln ρ or ln T of the point's state.</summary>
    public virtual double Uncertainty(int point)
    {
        // A valley is flat in a thin gas, where H is F + TS + P/ρ and so has the rounding of a far greater F.
        double size = HasValley ? Size(rows[point]) : targets[point];
        return Tolerance.Rounding * Math.Abs(size / Slope(rows[point]));
    }

    /// <summary>Where an evaluated state lies on the line.</summary>
    public double PositionOf(StateRow row) => Math.Log(IsAlongDensity ? row.Rho : row.T);

    /// <summary>How far a state is from the point's guess, in the logarithm; NaN where there is no guess.</summary>
    public virtual double DistanceFromGuess(int point, StateRow row) => Math.Abs(PositionOf(row) - guesses[point]);

    /// <summary>Whether the state resists compression and, if the line has to find a temperature, heating.</summary>
    public bool IsStable(StateRow row)
    {
        bool resistsCompression = row.P * row.ChiRho > 0;
        bool resistsHeating = row.Cv > 0 && row.S >= 0;
        return double.IsFinite(row[quantity]) && resistsCompression && (IsAlongDensity || resistsHeating);
    }

    /// <summary>Whether the point's latest state has its target, within a relative tolerance.</summary>
    public virtual bool MeetsTarget(int point, double tolerance) =>
        Math.Abs(rows[point][quantity] - targets[point]) <= tolerance * Math.Abs(targets[point]);

    /// <summary>Whether the point's state misses its target by more than any rounding of its energies could.</summary>
    public virtual bool MissesGrossly(int point)
    {
        StateRow row = rows[point];
        double energies = Math.Abs(row.F) + Math.Abs(row.U);
        double parts = quantity switch
        {
            Sought.Pressure => energies * row.Rho,
            Sought.Entropy => Math.Abs(row.Cv),
            _ => energies,
        };
        return !(Math.Abs(row[quantity] - targets[point]) <= Tolerance.Gross * (Math.Abs(targets[point]) + parts));
    }

    protected virtual double UnguidedStartOf(int point) => unknown.DefaultStart;

    /// <summary>The size of the parts that the quantity is summed from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected double Size(StateRow row)
    {
        double otherPart = quantity switch
        {
            Sought.Energy or Sought.Enthalpy => row.F,
            Sought.Pressure => row.P * row.ChiRho,
            _ => row.Cv,
        };
        return Math.Abs(row[quantity]) + Math.Abs(otherPart);
    }
}
