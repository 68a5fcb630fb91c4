namespace Eos.Tests.Host;

public sealed class FreezeCommandTests : IDisposable
{
    private const string Freeze = "freeze --model stellar2026";
    private const string Triangle = "phase-diagram --model stellar2026 --species c12,o16,ne22 --rho 1e7";
    private const string Zones = "zone rho c12 o16 ne22\na 1e6 0.5 0.48 0.02\nb 1e7 0.3 0.7 0\nc 1e8 0 0 1\n";

    private readonly Sandbox _sandbox = new();

    public FreezeCommandTests() => _sandbox.Write("zones.txt", Zones);

    [Fact]
    public void The_solid_is_counted_as_the_liquid_is_unless_told_otherwise()
    {
        Outcome byMass = Run($"{Freeze} --rho 1e7 --composition c12=0.2,o16=0.8");
        Outcome byNumber = Run($"{Freeze} --rho 1e7 --composition c12=0.25,o16=0.75 --number-fractions");
        Outcome told = Run($"{Freeze} --rho 1e7 --composition c12=0.2,o16=0.8 --solid-by number");
        double carbon = byNumber.Numbers("solid.c12")[0];

        Assert.Equal("rho,T,Gamma,latent_heat,density_contrast,solid.c12,solid.o16,flags", byMass.Lines[0]);
        Near.Relative(12 * carbon / (12 * carbon + 16 * (1 - carbon)), byMass.Numbers("solid.c12")[0], 1e-7);
        told.HasRowsOf(byNumber, 1e-7);
    }

    [Theory]
    [InlineData("freeze")]
    [InlineData("melt")]
    public void Each_zone_of_a_file_without_temperatures_is_solved_as_if_typed(string command)
    {
        string start = $"{command} --model stellar2026";
        Outcome zones = Run($"{start} --input @/zones.txt --keep zone --threads 2");
        Outcome second = Run($"{start} --rho 1e7 --composition c12=0.3,o16=0.7,ne22=0");

        Assert.Equal(["a", "b", "c"], zones.Cells("zone"));
        Assert.Equal($"b,{second.Lines[1]}", zones.Lines[2]);
        Assert.Equal(zones.Lines, Run($"{start} --input @/zones.txt --keep zone --threads 1").Lines);
    }

    [Theory]
    [InlineData("freeze")]
    [InlineData("melt")]
    public void A_bad_zone_stops_the_run_or_keeps_its_row(string command)
    {
        _sandbox.Write("bad.txt", "rho T c12\n1e6 5 1\nabc 6 1\n1e7 7 1\n");
        _sandbox.Run($"{command} --input @/bad.txt").Failed(2, "bad.txt:3", "--keep-going");

        Outcome kept = Run($"{command} --input @/bad.txt --keep-going --keep T --vary ocp-crystal.u1=0.51,0.52");

        Assert.Equal(["", "invalid", "", "", "invalid", ""], kept.Cells("flags"));
        Assert.Equal(["5", "6", "7", "5", "6", "7"], kept.Cells("input.T"));
        Assert.Equal(double.NaN, kept.Numbers("T")[1]);
    }

    [Fact]
    public void Free_neutrons_are_inert_mass()
    {
        _sandbox.Write("dripped.txt", "rho neut fe56\n1e9 0.005 0.995\n");
        Outcome dripped = Run($"{Freeze} --input @/dripped.txt");
        Near.Each(Run($"{Freeze} --rho 9.95e8 --composition fe56").Numbers("T"), dripped.Numbers("T"), 1e-9);
        Assert.Equal([1e9], dripped.Numbers("rho"));
        Assert.Equal(["neutrons"], dripped.Cells("flags"));
    }

    [Fact]
    public void One_note_counts_the_rows_of_a_false_crystal_and_names_the_flags_to_set()
    {
        Outcome outcome = Run("freeze --composition se80=0.99,o16=0.01 --rho 1e8,1e9");
        Assert.Equal(["fit-range|no-solution", "fit-range|no-solution"], outcome.Cells("flags"));
        Assert.Contains("in 2 of 2 rows (at rho = 1e8 g/cm³: o16)", outcome.Error, StringComparison.Ordinal);
        Assert.Contains(
            "--set: ocp-crystal.min-gamma=100 ocp-anharmonic.min-gamma=100",
            outcome.Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("freeze", "--composition c12=0.5,o16=0.5 --number-fractions --rho 1e6:2e6:3:linear")]
    [InlineData("freeze", "--input @/zones.txt --keep zone --solid-by number")]
    [InlineData("melt", "--input @/zones.txt --keep zone")]
    [InlineData("phase-diagram", "--species c12,o16,ne22 --rho 1e7 --x 0.5 --y 0,0.02 --columns x_solid,T")]
    [InlineData("phase-diagram", "--species c12,o16 --rho 1e7 --x 0.5 --columns x_solid,density_contrast")]
    public void A_result_repeats_its_run(string command, string flags)
    {
        Run($"{command} --model stellar2026 {flags} -o @/first.csv");
        Assert.Equal(Outcome.Stored(_sandbox.Read("first.csv")).Lines, Run($"{command} --model @/first.csv").Lines);
    }

    [Theory]
    [InlineData("--rho 1e8", "--rho 1e8 --x 0.5 --y 0.02")]
    [InlineData("--y 0.03", "--rho 1e7 --x 0.5 --y 0.03")]
    public void A_diagram_is_repeated_with_one_thing_changed(string change, string whole)
    {
        const string Start = "phase-diagram --model stellar2026 --species c12,o16,ne22";
        Run($"{Start} --rho 1e7 --x 0.5 --y 0.02 -o @/first.csv");
        Assert.Equal(Run($"{Start} {whole}").Lines, Run($"phase-diagram --model @/first.csv {change}").Lines);
    }

    [Fact]
    public void A_diagram_that_hides_its_flags_says_how_to_show_them()
    {
        Outcome outcome = Run("phase-diagram --species se80,o16 --rho 1e9 --x 0.03");
        Assert.Contains("only a false crystal of a light species (o16)", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("--columns x_liquid,x_solid,T,Gamma,flags", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_that_do_not_suit_the_file_are_warned_of()
    {
        _sandbox.Write(
            "profile.data",
            "1 2\nmodel_number num_zones\n7 1\n\n1 2 3 4 5\nzone logT logRho c12 o16\n1 7 7 0.5 0.5\n"
        );
        Outcome byNumber = Run($"{Freeze} --input @/profile.data --number-fractions");
        Outcome mapped = Run($"{Freeze} --input @/zones.txt --map T=zone --number-fractions");

        Assert.Contains("by number, which they are not", byNumber.Error, StringComparison.Ordinal);
        Assert.Contains("--map names a temperature", mapped.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("which they are not", mapped.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_triangle_has_every_liquid_of_its_grid_and_counts_the_pairs_outside()
    {
        Outcome outcome = Run($"{Triangle} --x 0.1:0.9:3:linear --y 0.1,0.5");

        Assert.Equal([0.1, 0.5, 0.9, 0.1, 0.5], outcome.Numbers("x_liquid.o16"));
        Near.Each([0.8, 0.4, 0, 0.4, 0], outcome.Numbers("x_liquid.c12"), 1e-15);
        Assert.Contains("left out: 1 pair with x + y above 1", outcome.Error, StringComparison.Ordinal);
        Outcome alone = Run($"{Freeze} --rho 1e7 --number-fractions --composition c12=0.4,o16=0.5,ne22=0.1");
        Near.Relative(alone.Numbers("solid.ne22")[0], outcome.Numbers("x_solid.ne22")[1], 1e-7);
    }

    [Theory]
    [InlineData($"{Triangle} --x 0.8 --y 0.3", "x + y is above 1 in every pair")]
    [InlineData($"{Triangle} --y 1.5", "y = 1.5 is not allowed")]
    [InlineData($"{Triangle} --y 0:0.05:6", "for even steps write 0:0.05:6:linear")]
    [InlineData($"{Triangle} --y 0:0.05:6:lin", "unknown spacing 'lin'")]
    [InlineData($"{Triangle} --x 0:1:2000:linear --y 0:1:2000:linear", "4000000 pairs; this command takes up to")]
    [InlineData($"{Triangle} --columns contrast", "unknown column 'contrast'")]
    [InlineData("phase-diagram --species c12,o16 --rho 1e7 --y 0.1", "--y: these are fractions of a third species")]
    [InlineData("phase-diagram --species c12,o16,c12 --rho 1e7", "two or three different nuclides")]
    [InlineData("phase-diagram --species c12,o16,ne20,mg24 --rho 1e7", "two or three different nuclides")]
    [InlineData($"{Freeze} --input @/zones.txt --rho 1e7", "has no use beside 'input'")]
    [InlineData($"{Freeze} --composition c12 --rho 1e7 --keep mass", "needs an input file")]
    [InlineData($"{Freeze} --composition c12 --rho 1e7 --solid-by volume", "Allowed: mass, number")]
    [InlineData("freeze --model ideal --input @/zones.txt", "both the liquid and the solid")]
    public void A_mistake_is_refused_with_its_cause(string command, string cause) =>
        _sandbox.Run(command).Failed(2, cause);

    public void Dispose() => _sandbox.Dispose();

    private Outcome Run(string command) => _sandbox.Run(command).Succeeded();
}
