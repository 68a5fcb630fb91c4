namespace Eos;

/// <summary>Where a piece of configuration was written: a file with its text, or a flag.</summary>
internal sealed record ConfigSource(string Name, string? Text = null, string Folder = "");

/// <summary>A scalar, list or mapping from a YAML file or a flag. It knows its place, for messages.</summary>
internal sealed class ConfigNode(ConfigSource source, int line = 0, int column = 0)
{
    public ConfigSource Source => source;

    /// <summary>A scalar's text; empty where YAML has no value.</summary>
    public string? Scalar { get; init; }

    public List<ConfigNode>? Items { get; init; }

    public List<(ConfigNode Key, ConfigNode Value)>? Entries { get; init; }

    public string Text => Scalar switch
    {
        null => throw Error($"expected a single value, found {Kind}"),
        "" => throw Error("a value is missing"),
        _ => Scalar,
    };

    /// <summary>A path, taken from the folder of the file that gives it.</summary>
    public string Path => Text.Contains('\0') ? throw Error($"{Wording.Quote(Text)} is not a path") : System.IO.Path.Combine(source.Folder, Text);

    public double Number => NumberText.TryParse(Text, out double value) ? value : throw Error($"expected a number, found {Wording.Quote(Text)}");

    public double PositiveNumber => Number > 0 && double.IsFinite(Number) ? Number : throw Error($"expected a positive number, found {Wording.Quote(Text)}");

    public bool Switch => AsSwitch ?? throw Error($"expected true or false, found {Wording.Quote(Text)}");

    public bool? AsSwitch => Scalar?.ToUpperInvariant() switch
    {
        "TRUE" or "ON" or "YES" => true,
        "FALSE" or "OFF" or "NO" => false,
        _ => null,
    };

    /// <summary>A list's items; anything else counts as a list of one.</summary>
    public IReadOnlyList<ConfigNode> List => Items ?? [this];

    /// <summary>The same, with each scalar split at its commas.</summary>
    public IReadOnlyList<ConfigNode> CommaList =>
        [.. List.SelectMany(item => item.Scalar is null ? [item] : item.Scalar.Split(',', StringSplitOptions.TrimEntries).Select(item.Part))];

    public IReadOnlyList<(ConfigNode Key, ConfigNode Value)> Mapping =>
        Entries ?? (Scalar == "" ? [] : throw Error($"expected keys with values, found {Kind}"));

    private string Kind => Items is not null ? "a list" : Entries is not null ? "keys with values" : Wording.Quote(Scalar);

    public ConfigNode? this[string key] => Mapping.FirstOrDefault(entry => entry.Key.Scalar == key).Value;

    public static ConfigNode Of(string origin, string text) => new(new(origin)) { Scalar = text };

    /// <summary>A part of this scalar, at the same place.</summary>
    public ConfigNode Part(string text) => new(source, line, column) { Scalar = text };

    /// <summary>The two sides of <c>name=value</c>.</summary>
    public (ConfigNode Key, ConfigNode Value) Assignment(string form) => Text.Split('=', 2, StringSplitOptions.TrimEntries) is [not "" and var key, var value]
        ? (Part(key), Part(value))
        : throw Error($"expected {form}, found {Wording.Quote(Text)}");

    public string OneOf(string kind, IEnumerable<string> allowed) => allowed.Contains(Text) ? Text : throw Error(Wording.Unknown(kind, Text, allowed));

    public void AllowKeys(IEnumerable<string> allowed)
    {
        foreach ((ConfigNode key, _) in Mapping)
        {
            key.OneOf("key", allowed);
        }
    }

    /// <summary>Gives an error from deeper down this node's place.</summary>
    public T Blame<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (EosInputException e)
        {
            throw Error(e.Message);
        }
    }

    public EosInputException Error(string message)
    {
        if (source.Text is null || line == 0)
        {
            return new($"{source.Name}: {message}");
        }

        string shown = Wording.Printable(source.Text.Split('\n').ElementAtOrDefault(line - 1)?.Replace('\t', ' ') ?? "");
        string excerpt = shown.Length is > 0 and <= 160 && column <= 161 ? $"\n  {shown}\n  {new string(' ', Math.Max(column - 1, 0))}^" : "";
        return new($"{source.Name}:{line}:{column}: {message}{excerpt}");
    }
}
