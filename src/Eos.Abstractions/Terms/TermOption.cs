using System.Globalization;

namespace Eos;

/// <summary>One option of a term.</summary>
public sealed class TermOption
{
    internal const string Off = "off";

    private TermOption(string name, string meaning, string[] values, bool isNumber = false, bool isShared = false)
    {
        Name = name;
        Meaning = meaning;
        Values = values;
        IsNumber = isNumber;
        IsShared = isShared;
    }

    /// <summary>The key in a model file.</summary>
    public string Name { get; }

    /// <summary>What it selects.</summary>
    public string Meaning { get; }

    /// <summary>The allowed values, the default first. For a number: <c>off</c> and a typical value.</summary>
    public IReadOnlyList<string> Values { get; }

    /// <summary>Whether any positive number is allowed.</summary>
    public bool IsNumber { get; }

    /// <summary>
    /// Whether terms that share this option should agree on it; a model where they do not draws a warning.
    /// </summary>
    public bool IsShared { get; }

    /// <summary>The variables of a replaceable part; empty for any other option.</summary>
    public IReadOnlyList<string> Variables { get; private init; } = [];

    internal bool IsSwitch => Values is ["false", "true"];

    /// <summary>One of a list of words, the default first.</summary>
    public static TermOption Choice(string name, string meaning, params string[] values) => new(name, meaning, values);

    /// <summary>
    /// A replaceable part: a choice that a model may also fill with a formula of these variables, or with any plugin's
    /// <see cref="FunctionDescription"/>. The term gets that from <see cref="TermOptions.Function"/>.
    /// </summary>
    public static TermOption Part(string name, string meaning, string[] variables, params string[] values)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentOutOfRangeException.ThrowIfZero(variables.Length);
        return new(name, meaning, values) { Variables = variables };
    }

    /// <summary>A choice on which all terms that have it should agree.</summary>
    public static TermOption SharedChoice(string name, string meaning, params string[] values) =>
        new(name, meaning, values, isShared: true);

    /// <summary><c>false</c>, the default, or <c>true</c>.</summary>
    public static TermOption Switch(string name, string meaning) => new(name, meaning, ["false", "true"]);

    /// <summary>A positive number, off by default. Checks and snapshots try the typical value.</summary>
    public static TermOption Number(string name, string meaning, double typical) =>
        new(name, meaning, [Off, typical.ToString(CultureInfo.InvariantCulture)], isNumber: true);
}
