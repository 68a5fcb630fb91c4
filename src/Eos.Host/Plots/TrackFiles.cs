using Eos.Common.Config;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>Reads the densities and temperatures of the stars that are drawn over maps.</summary>
internal sealed class TrackFiles(Settings settings)
{
    // No line depends on the physics, so any model and any composition will do.
    private const string AnyModel = "ideal";
    private const string AnyComposition = "c12";

    // The reader's warning about that composition, which is not the user's.
    private const string ReplacedComposition = "the composition given replaces them";

    private readonly Dictionary<string, ResultTable> _tables = [];

    /// <summary>A file is read once, however many plots show it, since it may be a pipe.</summary>
    public ResultTable Read(ConfigNode name)
    {
        string path = name.Path;
        try
        {
            if (!_tables.TryGetValue(path, out ResultTable? table))
            {
                table = Tabulate(path);
                _tables[path] = table;
            }

            return table;
        }
        catch (EosInputException fault)
        {
            bool advisesFlag = fault.Message.Contains("--", StringComparison.Ordinal);
            string caveat = advisesFlag ? "\nFlags for --input do not apply to a track: change its file instead." : "";
            throw name.Error(fault.Message + caveat);
        }
    }

    private ResultTable Tabulate(string path)
    {
        var options = new InputOptions
        {
            Composition = AnyComposition,
            OnNote = settings.ShowNote,
            OnWarning = Warn,
        };
        using var star = InputFile.Open(path, options);
        return new Tabulation(Model.Load(AnyModel), star, new() { Columns = ["rho", "T"] }).Run();
    }

    private void Warn(string warning)
    {
        if (!warning.EndsWith(ReplacedComposition, StringComparison.Ordinal))
        {
            settings.WarnOnce(warning);
        }
    }
}
