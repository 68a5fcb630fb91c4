using Eos.Common.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Eos.Common.Config;

/// <summary>
/// Reads one YAML document into <see cref="ConfigNode"/>s, within the limits on size, depth and aliases.
/// </summary>
internal sealed class YamlReader
{
    public const int FormatVersion = 1;

    private const string MergeKey = "<<";
    private const string NullTag = "tag:yaml.org,2002:null";

    private readonly ConfigSource _source;
    private readonly Scanner _scanner;
    private readonly Parser _parser;
    private readonly Dictionary<string, (ConfigNode Node, int Size)> _anchors = [];
    private int _nodes;

    private YamlReader(ConfigSource source)
    {
        _source = source;
        _scanner = new(new StringReader(source.Text!));
        _parser = new(_scanner);
    }

    public static ConfigNode ReadFile(string path)
    {
        using StreamReader reader = TextFiles.Decode(TextFiles.OpenRead(path));
        var text = new System.Text.StringBuilder();
        Span<char> block = stackalloc char[4096];
        while (text.Length <= YamlLimits.Characters && reader.Read(block) is > 0 and int count)
        {
            text.Append(block[..count]);
        }

        return Read(text.ToString(), path, Path.GetDirectoryName(path) ?? "");
    }

    public static ConfigNode Read(string text, string name, string folder = "")
    {
        if (text.Length > YamlLimits.Characters)
        {
            throw new EosInputException(
                $"{name}: the file is longer than the limit of {YamlLimits.Characters} characters"
            );
        }

        // The parser would take a NUL for the end of the text, and drop the rest.
        if (text.Contains('\0'))
        {
            throw new EosInputException($"{name}: the file holds NUL bytes, so it is not YAML text");
        }

        // A byte-order mark, other systems' line ends, and the no-break spaces of text copied from a page.
        string plain = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n').Replace('\u00A0', ' ');
        var reader = new YamlReader(new(name, plain, folder));
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException e)
        {
            throw YamlSyntaxErrors.Describe(reader._source, e, reader._scanner.CurrentPosition);
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            // The scanner throws these on a few malformed inputs.
            throw reader
                .At(reader._parser.Current?.End ?? Mark.Empty)
                .Error("YAML syntax error after this point; look for an unclosed bracket or quote");
        }
    }

    private ConfigNode ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            throw new EosInputException($"{_source.Name}: the file is empty");
        }

        ConfigNode root = ReadNode(depth: 1);
        _parser.Consume<DocumentEnd>();
        if (_parser.TryConsume<DocumentStart>(out DocumentStart? second))
        {
            throw At(second.Start).Error("a second YAML document starts here; a file holds one");
        }

        if (root["format-version"] is { IsNull: false } format && format.Number != FormatVersion)
        {
            throw format.Error($"this version of Eos reads format {FormatVersion}, not {Wording.Quote(format.Text)}");
        }

        return root;
    }

    private ConfigNode ReadNode(int depth)
    {
        ParsingEvent start = _parser.Consume<ParsingEvent>();
        int before = _nodes++;
        if (depth > YamlLimits.Depth)
        {
            throw At(start.Start).Error($"nesting is deeper than the limit of {YamlLimits.Depth}");
        }

        int line = (int)start.Start.Line;
        int column = (int)start.Start.Column;
        ConfigNode node = start switch
        {
            AnchorAlias alias => Expand(alias),
            Scalar scalar => ReadScalar(scalar),
            SequenceStart => new(_source, line, column) { Items = ReadItems(depth) },
            MappingStart => new(_source, line, column) { Entries = ReadEntries(depth) },
            _ => throw At(start.Start).Error("YAML syntax error: a value is missing"),
        };
        if (_nodes > YamlLimits.Nodes)
        {
            throw At(start.Start)
                .Error($"with its aliases expanded, the file has more than the limit of {YamlLimits.Nodes} values");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor.Value] = (node, _nodes - before);
        }

        return node;
    }

    private ConfigNode ReadScalar(Scalar scalar)
    {
        bool isBare = scalar.Style == ScalarStyle.Plain && scalar.Tag.IsEmpty;
        bool isEmpty = scalar.Tag == NullTag || (isBare && scalar.Value is "~" or "null");
        return new(_source, (int)scalar.Start.Line, (int)scalar.Start.Column)
        {
            Scalar = isEmpty ? "" : scalar.Value,
            IsNull = isBare && scalar.Value is "Null" or "NULL",
        };
    }

    private ConfigNode Expand(AnchorAlias alias)
    {
        if (!_anchors.TryGetValue(alias.Value.Value, out (ConfigNode Node, int Size) anchor))
        {
            throw At(alias.Start)
                .Error($"the alias {Wording.Quote(alias.Value.Value)} has no complete anchor before it");
        }

        _nodes += anchor.Size;
        return anchor.Node;
    }

    private List<ConfigNode> ReadItems(int depth)
    {
        List<ConfigNode> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return items;
    }

    private List<(ConfigNode Key, ConfigNode Value)> ReadEntries(int depth)
    {
        List<(ConfigNode Key, ConfigNode Value)> entries = [];
        HashSet<string> keys = [];
        int? mergeAt = null;
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            if (_parser.Accept<Scalar>(out Scalar? next) && next is { Style: ScalarStyle.Plain, Value: MergeKey })
            {
                mergeAt = entries.Count;
            }

            ConfigNode key = ReadNode(depth + 1);
            if (!keys.Add(key.Text))
            {
                string advice = key.Text == MergeKey ? "; merge several as in '<<: [*a, *b]'" : "";
                throw key.Error($"the key {Wording.Quote(key.Text)} is given twice{advice}");
            }

            // YAML reads {a:b} as the key "a:b" with no value.
            ConfigNode value = ReadNode(depth + 1);
            if (value.IsNull && YamlSyntaxErrors.Advice(key.Text) is { } mend)
            {
                throw key.Error(mend);
            }

            entries.Add((key, value));
        }

        if (mergeAt is int index)
        {
            ConfigNode merged = entries[index].Value;
            entries.RemoveAt(index);
            entries.InsertRange(index, EntriesToMerge(merged, keys));
        }

        return entries;
    }

    /// <summary>A mapping's own keys win over merged ones, and of those the earlier wins.</summary>
    private static List<(ConfigNode Key, ConfigNode Value)> EntriesToMerge(ConfigNode merged, HashSet<string> keys)
    {
        // Terms and options may be named in any case, so an own key also wins over another spelling of it.
        HashSet<string> taken = new(keys, StringComparer.OrdinalIgnoreCase);
        List<(ConfigNode Key, ConfigNode Value)> entries = [];
        foreach (ConfigNode mapping in merged.List)
        {
            if (mapping.Entries is null)
            {
                throw mapping.Error("'<<' merges keys with values, or a list of such, as in '<<: *base'");
            }

            entries.AddRange(mapping.Entries.Where(entry => taken.Add(entry.Key.Text)));
        }

        return entries;
    }

    private ConfigNode At(Mark mark) => new(_source, (int)mark.Line, (int)mark.Column);
}
