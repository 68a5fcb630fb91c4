namespace Eos.Tests.Snapshots;

public sealed class CommandSnapshotTests : IDisposable
{
    private const string Carbon = "--rho 1e6 --temperature 1e7 --composition c12";

    private static readonly (string Command, string Cause)[] Mistakes =
    [
        ($"point {Carbon} --set ocp-liqid.fit=caillol", "unknown term 'ocp-liqid'"),
        ($"point {Carbon} --set ocp-liquid.fitt=caillol", "option 'fitt'"),
        ($"point {Carbon} --set polarization-crystal.q=pc2001", "'pc2001'"),
        ($"point {Carbon} --set ocp-liquid.max-gamma=-1", "positive number"),
        ($"point {Carbon} --set radiation.x=1", "is off"),
        ($"point {Carbon} --set phase.rule=gama", "'gama'"),
        ($"point {Carbon} --model skye2021 --set ideal-electrons.method=analytic", "no positrons"),
        ($"point {Carbon} --model pc2011", "unknown model"),
        ($"point {Carbon} --model @/key.yaml", "key.yaml:2:1: unknown key 'term'"),
        ($"point {Carbon} --model @/syntax.yaml", "syntax.yaml:3:"),
        ($"point {Carbon} --model @/a.yaml", "cycle"),
        ($"point {Carbon} --model @/twice.yaml", "given twice"),
        ($"point {Carbon} --model @/future.yaml", "format 1"),
        ($"point {Carbon} --columns P,chi_t", "Did you mean 'chi_T'"),
        ($"point {Carbon} --threads 0 --format csv", "--threads"),
        ($"point {Carbon} --format xml", "'xml'"),
        ($"point {Carbon} --by-terms", "Did you mean '--by-term'"),
        ($"table {Carbon} -o @/out.xlsx", "extensions"),
        ($"table {Carbon} -o @/nowhere/out.csv", "folder does not exist"),
        ($"table {Carbon} --plot @/out.eps", ".png, .svg or .pdf"),
        ($"table {Carbon} --plot @/out.png --plot-kind map", "a map needs"),
        ($"compare {Carbon}", "two or more"),
        ("tabel", "Did you mean 'table'"),
        ("point --rho 1e6 --temperature 1e7", "composition"),
        ("point --rho 1e6 --composition c12", "two coordinates"),
        ("point --rho 1e6,1e7 --temperature 1e7 --composition c12", "one value"),
        ("point --rho -1 --temperature 1e7 --composition c12", "rho = -1"),
        ("point --rho 0 --temperature 1e7 --composition c12", "rho = 0"),
        ("point --rho NaN --temperature 1e7 --composition c12", "rho = NaN"),
        ("point --rho 1e16 --temperature 1e7 --composition c12", "rho = 1e16"),
        ("point --rho 1e6 --temperature -1 --composition c12", "T = -1"),
        ("point --rho 1e6 --temperature 0 --composition c12", "T = 0"),
        ("point --rho 1e6 --temperature nan --composition c12", "T = NaN"),
        ("point --rho 1e6 --temperature 99 --composition c12", "T = 99"),
        ("point --rho 1e6 --temperature hot --composition c12", "'hot'"),
        ("point --rho 1e6 --gamma 1e9 --composition c12", "temperature must be"),
        ("table --rho 1e2:1e9:0 --temperature 1e7 --composition c12", "whole number"),
        ("table --rho 1e2:1e9:1e6 --temperature 1e5:1e7:1e6 --composition c12", "limit"),
        ("point --rho 1e6 --temperature 1e7 --composition xx12", "unknown nuclide 'xx12'"),
        ("point --rho 1e6 --temperature 1e7 --composition c12=1.1,o16=-0.1", "o16 is -0.1"),
        ("point --rho 1e6 --temperature 1e7 --composition c12=0.5,o16=0.498", "sum to 0.998"),
        ("point --rho 1e6 --temperature 1e7 --composition c12=0.5,C12=0.5", "given twice"),
        ("melt --model ideal --rho 1e6 --composition c12", "both the liquid and the solid"),
        ("phase-diagram --species c12 --rho 1e6", "two or three different nuclides"),
        ("run @/missing.yaml", "no such file"),
        ("run @/study.yaml", "study.yaml:3:1: unknown key 'temprature'"),
    ];

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(
        "point",
        "point --rho 1e6 --temperature 1e7 --composition c12=0.5,o16=0.5 --by-term",
        "point --rho 8 --temperature 6e5 --composition fe56",
        "point --rho 1e6 --energy 5e16 --composition c12"
    )]
    [InlineData(
        "table",
        "table --rho 8,1e6 --temperature 6e5 --composition fe56",
        "table --rho 8,1e6 --temperature 6e5 --composition fe56 --format json --columns rho,phase,sound_speed,flags",
        "table --gamma 175.5 --eta 1:10:3 --composition c12 --format text "
            + "--columns rho,T,Gamma,Tp_over_T,phase,mu,flags"
    )]
    [InlineData(
        "compare",
        "compare --model pc2000 --model pc2010 --model skye2021 --composition c12 --rho 1e6 "
            + "--temperature 1e5:1e8:200 --columns P,S,cv",
        "compare --vary radiation=off,on --composition c12 --rho 1e2 --temperature 1e8 "
            + "--columns T,P,radiation.p,phase --format csv"
    )]
    [InlineData(
        "equilibria",
        "melt --composition he4 --rho 1e4,1e9 --format text",
        "phase-diagram --species c12,o16 --rho 3e6 --x 0,0.5,0.7",
        "freeze --model stellar2026 --composition c12=0.49,o16=0.49,ne22=0.02 --rho 1e6,1e8 --format text",
        "phase-diagram --model stellar2026 --species c12,o16,ne22 --rho 1e7 --x 0.3,0.7 --y 0.02 --format text"
    )]
    [InlineData("listings", "terms", "models", "models skye2021")]
    public Task Output_is_pinned(string name, params string[] commands)
    {
        string transcript = "";
        foreach (string command in commands)
        {
            transcript += Transcript(command, _sandbox.Run(command).Succeeded());
        }

        return Snapshot.Match(transcript, $"command.{name}", tolerance: 1e-7);
    }

    [Fact]
    public Task Each_mistake_exits_2_and_names_its_cause()
    {
        _sandbox.Write("key.yaml", "extends: pc2010\nterm:\n  radiation: on\n");
        _sandbox.Write("syntax.yaml", "terms:\n  radiation: on\n   ideal-ions: on\n");
        _sandbox.Write("a.yaml", "extends: b.yaml\n");
        _sandbox.Write("b.yaml", "extends: a.yaml\n");
        _sandbox.Write("twice.yaml", "terms:\n  radiation: on\n  radiation: off\n");
        _sandbox.Write("future.yaml", "format-version: 2\n");
        _sandbox.Write("study.yaml", "composition: c12\nrho: 1e6\ntemprature: 1e7\n");

        string transcript = "";
        foreach ((string command, string cause) in Mistakes)
        {
            Outcome outcome = _sandbox.Run(command);
            outcome.Failed(2, cause);
            Assert.Equal("", outcome.Output);
            transcript += Transcript(command, outcome);
        }

        return Snapshot.Match(transcript, "command.errors", tolerance: 1e-7);
    }

    [Fact]
    public void Every_command_has_help_with_examples() =>
        Assert.All(Verb.All, verb =>
            Assert.Contains(
                $"Examples:\n  eos {verb.Name}",
                _sandbox.Run($"{verb.Name} --help").Succeeded().Output,
                StringComparison.Ordinal
            )
        );

    private string Transcript(string command, Outcome outcome) =>
        $"$ eos {command}\n{outcome.Output}{outcome.Error}\n"
            .Replace(_sandbox.Folder, "@", StringComparison.Ordinal)
            .Replace(TermCatalog.Home, "HOME", StringComparison.Ordinal)
            .Replace(typeof(Model).Assembly.GetName().Version!.ToString(3), "VERSION", StringComparison.Ordinal);
}
