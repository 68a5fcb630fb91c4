using Eos.Common.Text;

namespace Eos.Host.Cli;

/// <summary>The usual other words for commands, and for the settings that are no quantities.</summary>
internal static class CommandSynonyms
{
    public static readonly Synonyms[] OfCommands =
    [
        new("run", "study"),
        new("point", "eval evaluate state get calc compute"),
        new("table", "eval evaluate tabulate grid plot profile invert"),
        new("compare", "diff"),
        new("melt", "melting"),
        new("freeze", "freezing crystallize crystallization separation distillation"),
        new("phase-diagram", "liquidus solidus ternary triangle"),
        new("terms", "list plugins"),
        new("models", "list"),
        new("check", "test verify validate"),
    ];

    /// <summary>For flags and for the keys of a study, which differ in two plurals.</summary>
    public static readonly Synonyms[] OfSettings =
    [
        new("model models", "m eos config"),
        new("set", "option param parameter"),
        new("vary", "scan sweep"),
        new("composition species", "comp abundance abundances mass-fractions xa mixture isotopes nuclides elements"),
        new("normalize", "normalise renormalize"),
        new("input", "i in infile file input-file profile star data"),
        new("given", "invert pair"),
        new("map", "rename"),
        new("keep-going", "skip-errors ignore-errors continue"),
        new("columns", "cols col fields quantities variables vars select"),
        new("by-term", "terms per-term breakdown"),
        new("format", "fmt csv json"),
        new("output", "o out outfile file output-file save"),
        new("output-dir", "outdir"),
        new("plot plots", "fig figure graph png svg pdf"),
        new("threads", "j jobs nthreads num-threads nproc cores cpus"),
        new("command", "cmd task mode"),
    ];
}
