using Eos.Host.Commands;

namespace Eos.Host.Cli;

/// <summary>A subcommand.</summary>
internal sealed record Verb(
    string Name,
    Verbs Kind,
    string Summary,
    string[] Examples,
    Func<Settings, Terminal, int> Work
)
{
    public static readonly Verb[] All =
    [
        new(
            "point",
            Verbs.Point,
            "Show one state, for reading",
            [
                "--rho 1e6 --temperature 1e7 --composition c12=0.5,o16=0.5",
                "--rho 1e8 --gamma 300 --composition fe56 --by-term",
            ],
            PointCommand.Run
        ),
        new(
            "table",
            Verbs.Table,
            "Tabulate a grid, or the rows of a file",
            [
                "--rho 1e2:1e9:200 --temperature 1e6,1e7 --composition fe56 -o iron.csv",
                "--input star.mod --model skye2021 --columns rho,T,P,cv,phase -o star.h5",
                "--input points.csv --given rho,U",
            ],
            TableCommand.Run
        ),
        new(
            "compare",
            Verbs.Compare,
            "Say how models differ on the same points, and why",
            [
                "--model pc2000 --model pc2010 --composition c12 --rho 1e8 --temperature 1e5:1e8:200",
                "--vary polarization-crystal.q=pc2010,pc2000 --composition c12 --rho 1e6 --eta 3:300:100 --plot q.png",
                "--vary ocp-anharmonic.b1=0:0.2:11:linear --composition c12 --rho 1e8 --temperature 5e6 --columns cv",
                "--sensitivity --composition c12 --rho 1e8 --temperature 5e6 --columns P,cv --plot matters.png",
            ],
            CompareCommand.Run
        ),
        new(
            "melt",
            Verbs.Melt,
            "Find the melting curve, by equal free energies",
            ["--composition c12 --rho 1e4:1e9:6", "--input star.mod --keep mass"],
            MeltCommand.Run
        ),
        new(
            "freeze",
            Verbs.Freeze,
            "Find the first solid that forms from a liquid mixture, and whether it floats",
            [
                "--model stellar2026 --composition c12=0.49,o16=0.49,ne22=0.02 --rho 1e6:1e8:20",
                "--model stellar2026 --input star.mod --keep mass",
            ],
            FreezeCommand.Run
        ),
        new(
            "phase-diagram",
            Verbs.PhaseDiagram,
            "Find the liquidus and solidus of two or three nuclides",
            [
                "--species c12,o16 --rho 3e6 --x 0.5,0.7",
                "--model stellar2026 --species c12,o16,ne22 --rho 1e7 --plot triangle.png",
                "--model stellar2026 --species c12,o16,ne22 --rho 1e7 --y 0:0.05:21:linear -o corner.csv",
            ],
            PhaseDiagramCommand.Run
        ),
        new("terms", Verbs.Listing, "List the terms, with their options and sources", [""], ListCommands.Terms),
        new(
            "models",
            Verbs.Models,
            "List the named models, or print one with the papers to cite",
            ["", "skye2021"],
            ListCommands.Models
        ),
        new(
            "check",
            Verbs.Check,
            "Test terms and models for wrong derivatives, NaN and jumps",
            ["--model skye2021", "--plugins my-plugin --term my-term"],
            CheckCommand.Run
        ),
        new(
            "schema",
            Verbs.Listing,
            "Print a JSON Schema for model and study files",
            ["> eos.schema.json"],
            SchemaCommand.Run
        ),
    ];

    public static IEnumerable<Verb> OfStudies => All.Where(verb => Verbs.Studies.HasFlag(verb.Kind));

    /// <summary>Does the command's work, and returns the exit code.</summary>
    public int Run(Settings settings, Terminal terminal)
    {
        settings.ShowWarning = terminal.Warn;
        settings.ShowNote = terminal.Note;
        return Work(settings, terminal);
    }
}
