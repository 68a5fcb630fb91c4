using System.Text;
using System.Text.Json;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input.Text;
using PureHDF;

namespace Eos.Files.Records;

/// <summary>Finds the provenance in a result of any format.</summary>
internal static class ProvenanceReader
{
    private const string CommentMark = "# ";

    /// <summary>Null where the file is no result of Eos.</summary>
    public static ConfigNode? Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (FindText(path) is not { } text)
        {
            return null;
        }

        ConfigNode record = YamlReader.Read(text, $"{path} (provenance)");
        if (record[Provenance.FirstKey] is not { Number: Provenance.FormatVersion } || record["models"] is null)
        {
            throw new EosInputException(
                $"{path}: this version of Eos reads results of format {Provenance.FormatVersion}, with their models; "
                    + "this file is newer or damaged"
            );
        }

        return record;
    }

    private static string? FindText(string path)
    {
        // A pipe has no length, and looking into it would use it up.
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
        {
            return null;
        }

        using var file = new PeekedStream(TextFiles.OpenRead(path));
        if (Signatures.IsHdf5(file.Start))
        {
            return FromHdf5(path);
        }

        return FromJson(path) ?? FromComments(file, path);
    }

    private static string? FromComments(Stream file, string path)
    {
        using var lines = new LineReader(file, path);
        var text = new StringBuilder();
        while (text.Length <= YamlLimits.Characters && lines.TryRead(out ReadOnlySpan<char> line))
        {
            string start = text.Length == 0 ? $"{CommentMark}{Provenance.FirstKey}:" : CommentMark;
            if (!line.StartsWith(start))
            {
                break;
            }

            text.Append(line[CommentMark.Length..]).Append('\n');
        }

        return text.Length > 0 ? text.ToString() : null;
    }

    private static string? FromJson(string path)
    {
        using StreamReader file = TextFiles.Decode(TextFiles.OpenRead(path));
        if (file.Peek() != '{')
        {
            return null;
        }

        // Escapes can double the length of the text.
        char[] start = new char[2 * YamlLimits.Characters];
        int length = file.ReadBlock(start);
        var json = new Utf8JsonReader(Utf8Text.Encoding.GetBytes(start, 0, length), isFinalBlock: false, default);
        try
        {
            bool startsWithProvenance =
                NextIs(ref json, JsonTokenType.StartObject)
                && NextIs(ref json, JsonTokenType.PropertyName)
                && json.ValueTextEquals(Provenance.Key)
                && NextIs(ref json, JsonTokenType.String);
            return startsWithProvenance ? json.GetString() : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            // A model in YAML's brace style starts the same way.
            return null;
        }
    }

    private static bool NextIs(ref Utf8JsonReader json, JsonTokenType type) => json.Read() && json.TokenType == type;

    private static string FromHdf5(string path)
    {
        try
        {
            using var file = H5File.OpenRead(path);
            return file.Attribute(Provenance.Key).Read<string>();
        }
        catch (Exception e)
        {
            throw new EosInputException($"{path}: this HDF5 file is damaged or was not written by Eos ({e.Message})");
        }
    }
}
