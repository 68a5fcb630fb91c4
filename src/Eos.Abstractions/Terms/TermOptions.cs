using System.Globalization;

namespace Eos;

/// <summary>The values that a model gives a term's options, already checked against its description.</summary>
public sealed class TermOptions
{
    private readonly IReadOnlyDictionary<string, string> _values;
    private readonly IReadOnlyDictionary<string, double>? _coefficients;
    private readonly IReadOnlyDictionary<string, IPartFunction>? _functions;

    internal TermOptions(
        IReadOnlyDictionary<string, string> values,
        IReadOnlyDictionary<string, double>? coefficients = null,
        IReadOnlyDictionary<string, IPartFunction>? functions = null
    )
    {
        _values = values;
        _coefficients = coefficients;
        _functions = functions;
    }

    /// <summary>The word chosen. That of a part which a formula fills is <c>formula</c>.</summary>
    public string Choice(string name) => _values[name];

    /// <summary>Whether a switch is on.</summary>
    public bool Switch(string name) => _values[name] == "true";

    /// <summary>The number given, or null where it is off.</summary>
    public double? Number(string name) =>
        _values[name] == TermOption.Off ? null : double.Parse(_values[name], CultureInfo.InvariantCulture);

    /// <summary>A coefficient, as the model sets it or by default.</summary>
    /// <exception cref="KeyNotFoundException">The term lacks it, at least under these options.</exception>
    public double Coefficient(string name) =>
        _coefficients is not null && _coefficients.TryGetValue(name, out double value)
            ? value
            : throw new KeyNotFoundException($"there is no coefficient '{name}' under these options");

    /// <summary>The formula or outside function that fills a part; null for one of the term's own choices.</summary>
    public IPartFunction? Function(string name) => _functions?.GetValueOrDefault(name);
}
