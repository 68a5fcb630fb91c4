using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;

namespace Eos.Host.Output;

/// <summary>The formats of a table, and how an output comes by one.</summary>
internal static class TableFormat
{
    public const string Text = "text",
        Csv = "csv",
        Json = "json",
        Hdf5 = "hdf5",
        Screen = "screen";

    private static readonly Dictionary<string, string> ByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".csv"] = Csv,
        [".json"] = Json,
        [".txt"] = Text,
        [".h5"] = Hdf5,
        [".hdf5"] = Hdf5,
    };

    public static string? AskedFor(Settings settings) => settings["format"]?.OneOf("format", [Text, Csv, Json]);

    public static string OfFile(ConfigNode file, string? askedFor)
    {
        string? named = ByExtension.GetValueOrDefault(Path.GetExtension(file.Text));
        if (named is not null && askedFor is not null && named != askedFor)
        {
            throw file.Error($"its extension says {named} and 'format' says {askedFor}; drop one");
        }

        string extensions = string.Join(", ", ByExtension.Keys);
        return named
            ?? askedFor
            ?? throw file.Error(
                $"{Wording.Quote(file.Text)} has none of the extensions {extensions}; use one, or give --format"
            );
    }

    public static ITableWriter CreateWriter(string format, TableLayout layout, PendingFile file, int threads)
    {
        bool isNamed = file.Name != PendingFile.StandardOutputName;
        return format switch
        {
            Csv => new CsvWriter(file.Stream, layout, threads),
            Json => new JsonWriter(file.Stream, layout, threads),
            Text => new AlignedWriter(file.Stream, layout, threads, withProvenance: isNamed),
            Screen => new ScreenWriter(file.Stream, layout.Columns),
            _ => CreateHdf5(layout, file),
        };
    }

    // Its own method, so that other formats do not load the HDF5 library.
    private static ITableWriter CreateHdf5(TableLayout layout, PendingFile file) =>
        layout.Axes.Length > 0
            ? new Hdf5Writer(file.Stream, layout, rows: 0)
            : new SpooledHdf5Writer(file.Stream, layout, file.OpenScratch());
}
