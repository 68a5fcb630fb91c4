using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Eos.Checks;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Files;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Core;

/// <summary>What a program is told when it calls the libraries wrongly.</summary>
public class ArgumentTests
{
    private static readonly Model Pc2010 = Model.Load("pc2010");
    private static readonly Composition Carbon = Composition.Parse("c12");
    private static readonly Axis Densities = Axis.Of("rho", 1e6);
    private static readonly Grid OnePoint = new(Densities, Axis.Of("T", 1e7), Carbon);

    [Fact]
    public void A_null_argument_is_refused_as_one()
    {
        var run = new Tabulation(Pc2010, OnePoint);
        ResultTable table = run.Run();
        Action[] calls =
        [
            () => Melting.Curve(null!, Carbon, Densities),
            () => Melting.Curve([null!], Carbon, Densities),
            () => Melting.Curve([Pc2010], null!, Densities),
            () => Melting.Curve([Pc2010], Carbon, null!),
            () => PhaseDiagram.Of([Pc2010], null!, 1e6),
            () => _ = new Tabulation(null!, OnePoint),
            () => _ = new Tabulation(Pc2010, null!),
            () => _ = new Tabulation(Pc2010, OnePoint, new() { Columns = [null!] }),
            () => _ = new ModelComparison([Pc2010, null!], OnePoint),
            () => _ = new Grid(null!, Densities, Carbon),
            () => _ = new Grid(Densities, Axis.Of("T", 1e7), null!),
            () => _ = new Composition(null!, [1]),
            () => _ = new Composition(Carbon.Species, null!),
            () => _ = new InputText(null!),
            () => _ = new Column(null!),
            () => _ = new OutputSet(null!),
            () => Axis.Of(null!, 1),
            () => Axis.Of("rho", null!),
            () => Axis.Parse("rho", null!),
            () => Composition.Parse(null!),
            () => Nuclides.Parse(null!),
            () => Pc2010.Named(null!),
            () => Model.DescriptionOf(null!),
            () => ModelBuilder.Load(null!),
            () => ModelBuilder.Parse(null!),
            () => ModelBuilder.Load("pc2010").Set(null!),
            () => ModelBuilder.Load("pc2010").Vary(null!),
            () => CheckReport.OfModel(null!),
            () => CheckReport.OfTerm(null!, "ocp-liquid"),
            () => CheckReport.OfTerm(Pc2010, null!),
            () => CheckReport.OfEveryOption(null!, "ocp-liquid"),
            () => run.Include(null!),
            () => _ = table[null!],
            () => table.NumbersOf(null!),
            () => table.Select(null!),
            () => table.Select([null!]),
            () => Provenance.Of(null!, table.Columns),
            () => ResultFile.Write((ResultTable)null!, "table.csv"),
            () => ResultFile.Write((TableRun)null!, "table.csv"),
            () => ResultFile.Write(table, null!),
            () => ResultFile.ReadModels(null!),
        ];

        Assert.All(calls, call => Assert.Throws<ArgumentNullException>(call));
    }

    [Fact]
    public void A_null_string_is_no_text()
    {
        string? absent = null;

        Assert.Null(new InputOptions { Metals = absent }.Metals);
    }

    [Fact]
    public void A_message_names_the_remedy_of_a_program()
    {
        Axis tooLong = Axis.Range("rho", 1e4, 1e8, 100_001);
        Model withRival = Model.Load("pc2010", TermCatalog.Standard.With(Repository.OutputOf("Rebuilt")));

        AssertSays("FractionOptions.AnySum", () => Composition.Parse("c12=1,o16=1"));
        AssertSays("InputOptions.Keep", () => new Tabulation(Pc2010, new Zones("m"), new() { Columns = ["mass"] }));
        AssertSays("'exchange-iit: off' under 'terms'", () => withRival.With("same-role=on"));
        AssertSays("this calculation", () => Melting.Curve([Pc2010], Carbon, tooLong));
        Assert.DoesNotContain("--", Melting.Curve([Pc2010], Carbon, Densities).Notes[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("point --rho 1e6 --temperature 1e7 --composition c12=1,o16=1", "; --normalize accepts any sum")]
    [InlineData("table --input - --columns mass", "is carried over with --keep")]
    [InlineData("melt --rho 1e4:1e8:100001 --composition c12", "; this command takes up to 100000")]
    [InlineData("melt --rho 1e6 --composition c12", " With --set phase.rule=free-energy its")]
    [InlineData("check --plugins REBUILT --set same-role=on", "Switch one off: '--set exchange-iit=off', or")]
    public void The_command_names_its_flag_instead(string command, string remedy)
    {
        using var sandbox = new Sandbox();
        string line = command.Replace("REBUILT", $"'{Repository.OutputOf("Rebuilt")}'", StringComparison.Ordinal);

        Outcome outcome = sandbox.Run(line, input: "rho,T,c12\n1e6,1e7,1\n"u8.ToArray());

        Assert.Contains(remedy, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(typeof(InputText), nameof(InputText.Document))]
    [InlineData(typeof(Composition), nameof(Composition.Normalize))]
    [InlineData(typeof(PhaseRule), nameof(PhaseRule.Meanings))]
    [InlineData(typeof(Provenance), nameof(Provenance.Add))]
    [InlineData(typeof(GivenPairs), nameof(GivenPairs.Problem))]
    public void A_helper_of_the_front_ends_is_no_promise(Type type, string member)
    {
        static bool IsMarked(MemberInfo each) => each.IsDefined(typeof(ExperimentalAttribute));

        Assert.True(IsMarked(type) || type.GetMember(member).All(IsMarked));
    }

    private static void AssertSays(string remedy, Func<object> call) =>
        Assert.Contains(remedy, Assert.Throws<EosInputException>(call).Message, StringComparison.Ordinal);
}
