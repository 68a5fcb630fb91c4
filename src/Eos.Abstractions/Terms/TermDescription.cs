namespace Eos;

/// <summary>A term as data. Listings, config checks, the schema and the snapshots all read it.</summary>
public sealed class TermDescription
{
    private readonly string? _role;

    /// <summary>The name that models use: lower-case words joined by hyphens.</summary>
    public required string Id { get; init; }

    /// <summary>The phases it contributes to.</summary>
    public required TermPhase Phase { get; init; }

    /// <summary>
    /// The physics it accounts for; its id unless set. Two terms with one role in a model are an error.
    /// </summary>
    public string Role
    {
        get => _role ?? Id;
        init => _role = value;
    }

    /// <summary>The role of the term that it corrects. A model with no term of that role draws a warning.</summary>
    public string? Corrects { get; init; }

    /// <summary>What it is, in a line.</summary>
    public required string Summary { get; init; }

    /// <summary>Where its formula comes from.</summary>
    public required string Citation { get; init; }

    /// <summary>
    /// The papers to cite under a model's options, each as in <c>Chabrier &amp; Potekhin 1998</c>. Unless this is set,
    /// they are the parts of <see cref="Citation"/> between semicolons.
    /// </summary>
    public Func<TermOptions, IEnumerable<string>>? Papers { get; init; }

    /// <summary>Its options.</summary>
    public IReadOnlyList<TermOption> Options { get; init; } = [];

    /// <summary>The numbers of its formula that a model may set. Every term also has <c>scale</c>.</summary>
    public IReadOnlyList<TermCoefficient> Coefficients { get; init; } = [];

    /// <summary>The flags it raises, each with its condition in words.</summary>
    public IReadOnlyDictionary<Validity, string> Flags { get; init; } = new Dictionary<Validity, string>();

    /// <summary>
    /// A flag for the models that have no term of this role. They raise it where this term, at its defaults, would
    /// change their pressure or heat capacity by more than 1%.
    /// </summary>
    public Validity FlagIfOmitted { get; init; }

    /// <summary>The columns it offers.</summary>
    public IReadOnlyList<TermColumn> Columns { get; init; } = [];

    /// <summary>Says why a set of options cannot work, or returns null.</summary>
    public Func<TermOptions, string?>? Conflict { get; init; }

    /// <summary>
    /// Says why the named option has no effect beside the others, or returns null. A model that itself gives such an
    /// option another value than its default draws a warning.
    /// </summary>
    public Func<TermOptions, string, string?>? WhyUnused { get; init; }

    /// <summary>
    /// Binds the term to its options and species. Whatever depends on Z and A alone is computed here.
    /// </summary>
    public required Func<TermOptions, IReadOnlyList<Species>, IFreeEnergyTerm> Create { get; init; }

    internal bool DeclaresRole => _role is not null;
}
