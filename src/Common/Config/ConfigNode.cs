using Eos.Common.Text;

namespace Eos.Common.Config;

/// <summary>A scalar, list or mapping from a YAML file or a flag. It knows its place, for messages.</summary>
internal sealed class ConfigNode(ConfigSource source, int line = 0, int column = 0)
{
    public ConfigSource Source => source;

    /// <summary>A scalar's text; empty where YAML has no value.</summary>
    public string? Scalar { get; init; }

    /// <summary>
    /// Whether YAML has no value here. Null and NULL keep their text, which old results use as names.
    /// </summary>
    public bool IsNull
    {
        get => field || Scalar == "";
        init;
    }

    public List<ConfigNode>? Items { get; init; }

    public List<(ConfigNode Key, ConfigNode Value)>? Entries { get; init; }

    public string Text =>
        Scalar switch
        {
            null => throw Error($"expected a single value, found {Kind}"),
            "" => throw Error("a value is missing"),
            _ => Scalar,
        };

    /// <summary>A path, taken from the folder of the file that gives it.</summary>
    public string Path =>
        Text.Contains('\0')
            ? throw Error($"{Wording.Quote(Text)} is not a path")
            : System.IO.Path.Combine(source.Folder, Text);

    public double Number =>
        NumberText.TryParse(Text, out double value)
            ? value
            : throw Error($"expected a number, found {Wording.Quote(Text)}{NumberAdvice()}");

    public double FiniteNumber =>
        double.IsFinite(Number) ? Number : throw Error($"expected a finite number, found {Wording.Quote(Text)}");

    public double PositiveNumber =>
        Number > 0 && double.IsFinite(Number)
            ? Number
            : throw Error($"expected a positive number, found {Wording.Quote(Text)}");

    public bool Switch => AsSwitch ?? throw Error($"expected true or false, found {Wording.Quote(Text)}");

    public bool? AsSwitch =>
        Scalar?.ToUpperInvariant() switch
        {
            "TRUE" or "ON" or "YES" => true,
            "FALSE" or "OFF" or "NO" => false,
            _ => null,
        };

    /// <summary>A list's items; anything else counts as a list of one.</summary>
    public IReadOnlyList<ConfigNode> List => Items ?? [this];

    /// <summary>The same, with each scalar split at its commas.</summary>
    public IReadOnlyList<ConfigNode> CommaList =>
        [
            .. List.SelectMany(item =>
                item.Scalar is null ? [item] : item.Scalar.Split(',', StringSplitOptions.TrimEntries).Select(item.Part)
            ),
        ];

    public IReadOnlyList<(ConfigNode Key, ConfigNode Value)> Mapping =>
        Entries ?? (IsNull ? [] : throw Error($"expected keys with values, found {Kind}{MappingAdvice()}"));

    /// <summary>What a message starts with.</summary>
    private string Place
    {
        get
        {
            if (source.Text is not null && line > 0)
            {
                return $"{source.Name}:{line}:{column}: ";
            }

            return source.Name == "" ? "" : $"{source.Name}: ";
        }
    }

    private string Kind =>
        this switch
        {
            { Items: not null } => "a list",
            { Entries: not null } => "keys with values",
            _ => Wording.Quote(Scalar),
        };

    public ConfigNode? this[string key] => Mapping.FirstOrDefault(entry => entry.Key.Scalar == key).Value;

    public static ConfigNode Of(string origin, string text) => new(new(origin)) { Scalar = text };

    /// <summary>The node that another project handed over with <see cref="ToInput"/>, or a caller's own text.</summary>
    public static ConfigNode Of(InputText input)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (input is { Text: "", Document: { } document })
        {
            ConfigNode root = YamlReader.Read(document, input.Origin, input.Folder);
            if (root.CollectionAt(input.Line, input.Column) is { } collection)
            {
                return collection;
            }
        }

        return new(new(input.Origin, input.Document, input.Folder), input.Line, input.Column) { Scalar = input.Text };
    }

    /// <summary>This node in the form that public methods take.</summary>
    public InputText ToInput() =>
        new(Scalar ?? "")
        {
            Origin = source.Name,
            Folder = source.Folder,
            Document = source.Text,
            Line = line,
            Column = column,
        };

    /// <summary>The finite number that a key is set to. An error names the key, and all that it may be.</summary>
    public double NumberFor(string key, string allowed = "a number", Func<double, bool>? isAllowed = null)
    {
        bool isNumber = NumberText.TryParse(Text, out double value);
        if (isNumber && double.IsFinite(value) && isAllowed?.Invoke(value) != false)
        {
            return value;
        }

        throw Error($"expected {allowed} for {key}, found {Wording.Quote(Text)}{(isNumber ? "" : NumberAdvice())}");
    }

    /// <summary>A part of this scalar, at the same place.</summary>
    public ConfigNode Part(string text) => new(source, line, column) { Scalar = text };

    /// <summary>A mapping of one key, at this place.</summary>
    public ConfigNode Under(string key) => new(source, line, column) { Entries = [(Part(key), this)] };

    /// <summary>The two sides of <c>name=value</c>.</summary>
    public (ConfigNode Key, ConfigNode Value) Assignment(string form) =>
        Text.Split('=', 2, StringSplitOptions.TrimEntries) is [not "" and var key, var value]
            ? (Part(key), Part(value))
            : throw Error($"expected {form}, found {Wording.Quote(Text)}");

    /// <summary>The allowed word that this is in any case, as the list spells it.</summary>
    public string OneOf(string kind, IEnumerable<string> allowed, params Synonyms[] synonyms) =>
        Wording.InAnyCase(Text, allowed) ?? throw Error(Wording.Unknown(kind, Text, allowed, synonyms));

    /// <summary>Refuses other keys than these, and returns the mapping without those that are left empty.</summary>
    public ConfigNode AllowKeys(IEnumerable<string> allowed, params Synonyms[] synonyms)
    {
        foreach ((ConfigNode key, _) in Mapping)
        {
            if (!allowed.Contains(key.Text))
            {
                throw key.Error(Wording.Unknown("key", key.Text, allowed, synonyms));
            }
        }

        return new(source, line, column) { Entries = [.. Mapping.Where(entry => !entry.Value.IsNull)] };
    }

    /// <summary>The entries of a mapping whose keys may be in any case, so that two may be one.</summary>
    public IReadOnlyList<(ConfigNode Key, ConfigNode Value)> MappingInAnyCase()
    {
        HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);
        foreach ((ConfigNode key, _) in Mapping)
        {
            if (!keys.Add(key.Text))
            {
                throw key.Error($"the key {Wording.Quote(key.Text)} is given twice");
            }
        }

        return Mapping;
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

    public EosInputException Error(string message) =>
        new($"{Place}{message}{(source.Text is null || line == 0 ? "" : Excerpt(source.Text))}");

    /// <summary>An error with its caret at a character of this scalar.</summary>
    public EosInputException ErrorAt(int offset, string message)
    {
        ConfigNode at = this;
        if (source.Text is not null && line > 0)
        {
            if (ScalarPlace.Find(source.Text, line, column, Text, offset) is (int foundLine, int foundColumn))
            {
                at = new(source, foundLine, foundColumn);
            }

            if (at != this && at.Excerpt(source.Text) != "")
            {
                return at.Error(message);
            }
        }

        return new($"{at.Place}{message}{ScalarPlace.Window(Text, offset)}");
    }

    /// <summary>The node's line with a caret under its start, unless the line is too long to read.</summary>
    private string Excerpt(string document)
    {
        const int LongestShown = 160;
        string written = document.Split('\n').ElementAtOrDefault(line - 1) ?? "";
        string shown = Wording.Printable(written.Replace('\t', ' '));
        int indent = Math.Max(column - 1, 0);
        if (shown.Length is 0 or > LongestShown || indent > LongestShown)
        {
            return "";
        }

        return $"\n  {shown}\n  {new string(' ', indent)}^";
    }

    /// <summary>The list or mapping that starts at a place: this node, or one inside it.</summary>
    private ConfigNode? CollectionAt(int atLine, int atColumn)
    {
        if (Scalar is not null)
        {
            return null;
        }

        if (line == atLine && column == atColumn)
        {
            return this;
        }

        IEnumerable<ConfigNode> children = Items ?? Entries!.Select(entry => entry.Value);
        return children
            .Select(child => child.CollectionAt(atLine, atColumn))
            .FirstOrDefault(found => found is not null);
    }

    private string NumberAdvice()
    {
        if (Text.Contains(" !", StringComparison.Ordinal))
        {
            return "; a comment starts with #";
        }

        if (Text.EndsWith('%'))
        {
            return "; write 50% as 0.5";
        }

        bool startsAsNumber = char.IsAsciiDigit(Text[0]);
        return startsAsNumber ? "; write it like 2.5e6, with no unit and no arithmetic" : "";
    }

    private string MappingAdvice()
    {
        if (Items is not null)
        {
            return "; write each as 'key: value', with no '-' before it and no [ ] around";
        }

        return YamlSyntaxErrors.Advice(Text) is { } advice ? $": {advice}" : "";
    }
}
