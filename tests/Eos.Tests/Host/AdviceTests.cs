namespace Eos.Tests.Host;

/// <summary>A wrong word on the command line gets advice that helps, or none.</summary>
public sealed class AdviceTests : IDisposable
{
    private const string Carbon = "--rho 1e6 --temperature 1e7 --composition c12";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("--temp 1e7", "Did you mean '--temperature'?")]
    [InlineData("--T 1e7", "Did you mean '--temperature'?")]
    [InlineData("-T 1e7", "Did you mean '--temperature'?")]
    [InlineData("--temp=1e7", "Did you mean '--temperature'?")]
    [InlineData("--density 1e6", "Did you mean '--rho'?")]
    [InlineData("--densty 1e6", "Did you mean '--rho'?")]
    [InlineData("--logRho 6", "Did you mean '--rho'? That is the quantity itself, not its logarithm.")]
    [InlineData("--radiation", "--set radiation=on")]
    [InlineData("--overwrite", "'--overwrite'. See")]
    [InlineData("--columns mu_e", "'mu_e'. Allowed")]
    [InlineData("--columns Pgas", "P is the total")]
    [InlineData("--by_term", "Did you mean '--by-term'?")]
    [InlineData("--out a.csv", "Did you mean '--output'?")]
    [InlineData("--species c12", "It is a flag of: run, phase-diagram. Did you mean '--composition'?")]
    [InlineData("--vary a=b,c", "It is a flag of: run, compare, melt, freeze, phase-diagram. See")]
    [InlineData("--columns P T", "Join the values of --columns with commas")]
    [InlineData("--by-term true", "--by-term takes no value")]
    [InlineData("--rho 1e7", "--rho may be given only once")]
    [InlineData("--format --by-term", "--format needs a value")]
    [InlineData("--format csv -o --by-term", "--output needs a value")]
    [InlineData("--set phase.gamma_melt=200", "Did you mean 'gamma'?")]
    [InlineData("star.mod", "goes after --input")]
    [InlineData("--columns eta", "'Tp_over_T' (ion quantum parameter η = ħω_p/kT) or 'chi_e' (electron")]
    [InlineData("--columns gamma", "'Gamma' (ion coupling Γ) or 'gamma1' (")]
    [InlineData("--columns s", "Did you mean 'S'?")]
    [InlineData("--columns grada", "Did you mean 'grad_ad'?")]
    [InlineData("--columns csound", "Did you mean 'sound_speed'?")]
    [InlineData("--columns chiRho", "Did you mean 'chi_rho'?")]
    [InlineData("--columns lnPgas", "Did you mean 'P'? That is the quantity itself")]
    [InlineData("--columns ocp-liquid.S", "Did you mean 'ocp-liquid.s'?")]
    [InlineData("--columns radiation.p", "It needs the term radiation, which is off")]
    [InlineData("--columns mu.c13", "The composition has no c13.")]
    [InlineData("--given T,density", "Did you mean 'rho,T'?")]
    [InlineData("--model pc2000,pc2010", "write '--model pc2000 --model pc2010'")]
    [InlineData("--model pc2000 pc2010", "repeat the flag")]
    [InlineData("--model skye", "Did you mean 'skye2021'?")]
    [InlineData("--model @/mine", "mine.yaml'?")]
    [InlineData("--model @/study.yaml", "is a study, not a model")]
    [InlineData("--model @/star.mod", "a star is read with --input")]
    [InlineData("--set exchange=off", "Did you mean 'exchange-iit' or 'exchange-relativistic'?")]
    [InlineData("--set photons=on", "Did you mean 'radiation'?")]
    [InlineData("--set q=pc2000", "It is an option: polarization-crystal.q.")]
    [InlineData("--set phase=liquid", "'phase.rule=…'")]
    [InlineData("--set phase.rule=crystal", "Did you mean 'solid'?")]
    [InlineData("--set ocp-crystal=fcc", "Did you mean 'ocp-crystal.lattice=fcc'?")]
    [InlineData("--set radiation=on,liquid-mixing=off", "holds several settings")]
    public void A_wrong_flag_or_value_gets_advice(string mistake, string advice)
    {
        _sandbox.Write("mine.yaml", "extends: pc2010\n");
        _sandbox.Write("study.yaml", "composition: c12\nrho: 1e6\ntemperature: 1e7\n");
        _sandbox.Write("star.mod", "! a saved model\n\n n_shells 2\n");
        _sandbox.Run($"table {Carbon} {mistake}").Failed(2, advice);
    }

    [Theory]
    [InlineData("crystallize", "Did you mean 'freeze'?")]
    [InlineData("help", "Did you mean 'eos --help'?")]
    [InlineData("study.yaml", "Did you mean 'eos run study.yaml'?")]
    [InlineData("--rho 1e6", "The command comes first")]
    [InlineData("run", "name a study file")]
    [InlineData("run --temp 1e7 study.yaml", "Did you mean '--temperature'?")]
    [InlineData("point rho=1e6", "Did you mean '--rho=1e6'?")]
    [InlineData("point --rho 6 --temperature 7 --composition c12", "not its logarithm")]
    [InlineData("point --rho 10**6 --temperature 1e7 --composition c12", "write it like 2.5e6")]
    [InlineData("point --rho 1e6 --temperature 1e7 K --composition c12", "no unit")]
    [InlineData("point --rho 1e6 --temperature 1e7 --composition c12:0.5,o16:0.5", "as in c12=0.5,o16=0.5")]
    public void A_wrong_command_line_gets_advice(string command, string advice) =>
        _sandbox.Run(command).Failed(2, advice);

    [Theory]
    [InlineData("--verbose")]
    [InlineData("--seed 1")]
    [InlineData("--mass 1")]
    [InlineData("--columns Z")]
    [InlineData("--columns mass")]
    [InlineData("--columns luminosity")]
    [InlineData("--columns opacity")]
    [InlineData("--model helm")]
    [InlineData("--set ocp-crystal.lattice=hcp")]
    public void Nothing_far_fetched_is_suggested(string mistake)
    {
        Outcome outcome = _sandbox.Run($"table {Carbon} {mistake}");
        outcome.Failed(2);
        Assert.DoesNotContain("Did you mean", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"table {Carbon} --model PC2010 --set PHASE.Rule=GAMMA --format CSV")]
    [InlineData($"table {Carbon} --set Radiation=ON --set OCP-Crystal.Lattice=FCC")]
    [InlineData($"point {Carbon} --format TEXT")]
    [InlineData($"compare {Carbon} --vary polarization-crystal.Q=PC2010,PC2000 --format csv")]
    [InlineData("check --term OCP-LIQUID --set ocp-liquid.fit=cp1998")]
    public void Words_of_a_fixed_list_may_be_in_any_case(string command) =>
        Assert.Equal(_sandbox.Run(command.ToLowerInvariant()).Succeeded(), _sandbox.Run(command));

    [Theory]
    [InlineData("rho", "logRho")]
    [InlineData("temp", "logT")]
    public void A_column_that_the_input_has_as_a_logarithm_is_suggested(string typed, string meant) =>
        _sandbox
            .Run($"table --input - --composition c12 --keep {typed}", "logRho logT\n6 7\n"u8.ToArray())
            .Failed(2, $"Did you mean '{meant}'?");

    [Fact]
    public void A_pair_in_any_case_is_recorded_as_Eos_spells_it_and_repeats()
    {
        const string Table = "table --rho 1e6 --energy 5e16 --composition c12";
        string result = _sandbox.Run($"{Table} --given RHO,u").Succeeded().Output;
        Assert.Equal(_sandbox.Run($"{Table} --given rho,U").Output, result);
        _sandbox.Write("result.csv", result);
        Assert.Equal(result, _sandbox.Run("table --model @/result.csv").Succeeded().Output);
    }

    [Fact]
    public void A_file_wins_over_a_named_model_in_another_case()
    {
        _sandbox.Write("PC2010", "extends: ideal\n");
        _sandbox.Write("model.yaml", "extends: PC2010\n");
        Assert.Equal(Model.Load("ideal").ToYaml(), Model.Load(_sandbox["model.yaml"]).ToYaml());
    }
}
