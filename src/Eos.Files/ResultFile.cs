using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Records;
using Eos.Models;
using Eos.Tables;

namespace Eos.Files;

/// <summary>
/// Writes a table with its provenance, from which the command can repeat it, and reads that back.
/// A file is replaced only when the new one is whole, and never if the table was made from it.
/// </summary>
public static class ResultFile
{
    /// <summary>The format that each extension stands for, in any case.</summary>
    public static IReadOnlyDictionary<string, ResultFormat> Extensions { get; } =
        new Dictionary<string, ResultFormat>(StringComparer.OrdinalIgnoreCase)
        {
            [".csv"] = ResultFormat.Csv,
            [".json"] = ResultFormat.Json,
            [".txt"] = ResultFormat.Text,
            [".h5"] = ResultFormat.Hdf5,
            [".hdf5"] = ResultFormat.Hdf5,
        }.AsReadOnly();

    /// <summary>Writes a table, in the format that the path's extension names.</summary>
    /// <exception cref="EosException">The path is refused, or the file cannot be written.</exception>
    public static void Write(ResultTable table, string path)
    {
        ArgumentNullException.ThrowIfNull(table);
        WriteBlocks(table.Subject, table.Columns, [table], path, threads: 1);
    }

    /// <summary>Computes a table and writes it block by block, in memory that does not grow with it.</summary>
    /// <exception cref="EosException">A point or the path is refused, or the file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled; an earlier file stays.</exception>
    public static void Write(
        TableRun run,
        string path,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(run);
        WriteBlocks(run.Subject, run.Columns, run.Blocks(progress, cancellation), path, run.Options.Threads);
    }

    /// <summary>The models that made a result. Reading them loads no plugin and no other file.</summary>
    /// <param name="path">The result.</param>
    /// <param name="catalog">Where to find the terms; <see cref="TermCatalog.Standard"/> unless given.</param>
    /// <exception cref="EosInputException">The file is no result of Eos, or a term is unknown.</exception>
    public static IReadOnlyList<Model> ReadModels(string path, TermCatalog? catalog = null)
    {
        if (ProvenanceReader.Read(path) is not { } record)
        {
            string cause = Path.Exists(path) ? "it is no result of Eos" : "there is no such file";
            throw new EosInputException($"cannot read the models of '{path}': {cause}");
        }

        IReadOnlyList<ConfigNode> stored = record["models"]!.List;
        return [.. stored.Select(model => ModelBuilder.Restore(model.ToInput(), path, catalog).Build())];
    }

    /// <summary>A result's provenance, as YAML; null where there is no such file, or it is no result of Eos.</summary>
    /// <exception cref="EosInputException">The result is damaged, or of a newer format.</exception>
    public static string? ReadProvenance(string path) => ProvenanceReader.Read(path)?.Source.Text;

    private static void WriteBlocks(
        TableSubject subject,
        IReadOnlyList<Column> columns,
        IEnumerable<ResultTable> blocks,
        string path,
        int threads
    )
    {
        ArgumentNullException.ThrowIfNull(path);
        using var outputs = new OutputSet(SourcesOf(subject));
        outputs.OpenTable(path, FormatOf(path));
        outputs.Begin(Provenance.Of(subject, columns), columns, threads);
        foreach (ResultTable block in blocks)
        {
            outputs.Write(block);
            if (outputs.IsAbandoned)
            {
                break;
            }
        }

        outputs.Commit();
    }

    private static List<string> SourcesOf(TableSubject subject)
    {
        List<string> paths = [.. subject.Models.SelectMany(model => model.Files)];
        if (subject.Points is InputFile { FullPath: { } input })
        {
            paths.Add(input);
        }

        return paths;
    }

    private static ResultFormat FormatOf(string path)
    {
        if (!Extensions.TryGetValue(Path.GetExtension(path), out ResultFormat format))
        {
            string extensions = string.Join(", ", Extensions.Keys);
            throw new EosInputException($"{Wording.Quote(path)} has none of the extensions {extensions}");
        }

        return format;
    }
}
