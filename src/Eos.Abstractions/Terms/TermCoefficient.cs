namespace Eos;

/// <summary>A number in a term's formula that a model may set. It may have either sign, or be 0.</summary>
public sealed class TermCoefficient
{
    private readonly Func<TermOptions, double?> _default;

    /// <summary>A coefficient with one default.</summary>
    /// <param name="name">The key in a model file.</param>
    /// <param name="meaning">Its place in the formula.</param>
    /// <param name="published">Its value unless a model sets it.</param>
    public TermCoefficient(string name, string meaning, double published)
        : this(name, meaning, _ => published) { }

    /// <summary>A coefficient whose default depends on the term's options, such as its fit.</summary>
    /// <param name="name">The key in a model file.</param>
    /// <param name="meaning">Its place in the formula.</param>
    /// <param name="published">Its value unless a model sets it; null where the chosen fit lacks it.</param>
    public TermCoefficient(string name, string meaning, Func<TermOptions, double?> published)
    {
        Name = name;
        Meaning = meaning;
        _default = published;
    }

    /// <summary>The key in a model file.</summary>
    public string Name { get; }

    /// <summary>Its place in the formula.</summary>
    public string Meaning { get; }

    /// <summary>A value must be above this. Set it to 0 for a coefficient that must be positive.</summary>
    public double Above { get; init; } = double.NegativeInfinity;

    /// <summary>A value must be below this.</summary>
    public double Below { get; init; } = double.PositiveInfinity;

    internal double? DefaultUnder(IReadOnlyDictionary<string, string> options) => _default(new(options));
}
