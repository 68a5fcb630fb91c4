using System.Globalization;

namespace Eos;

/// <summary>The values that a model gives a term's options, already checked against its description.</summary>
public sealed class TermOptions
{
    private readonly IReadOnlyDictionary<string, string> _values;

    internal TermOptions(IReadOnlyDictionary<string, string> values) => _values = values;

    /// <summary>The word chosen.</summary>
    public string Choice(string name) => _values[name];

    /// <summary>Whether a switch is on.</summary>
    public bool Switch(string name) => _values[name] == "true";

    /// <summary>The number given, or null where it is off.</summary>
    public double? Number(string name) =>
        _values[name] == TermOption.Off ? null : double.Parse(_values[name], CultureInfo.InvariantCulture);
}
