using System.IO.Compression;
using System.Text;

namespace Eos.Tests.Files;

public sealed class InputTests : IDisposable
{
    private const string Clean = "rho,T,c12,o16\n1e6,1e7,0.25,0.75\n2.5e8,3e6,0.5,0.5\n";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("rho\tT\tc12\to16\r\n1E+06\t1d7\t0.25\t0.75\r\n2.5D8\t3e6\t.5\t5.0-001\r\n")]
    [InlineData("rho,T,c12,o16\r1e6,1e7,0.25,0.75\r2.5e8,3e6,0.5,0.5")]
    [InlineData("  Density   TEMPERATURE  C-12   16O\n\n 1e6  1e7 0.25 0.75 # centre\n! note\n 2.5e8 3e6 0.5 0.5\n\n")]
    [InlineData("rho\t\tT\t\tc12\to16\n1e6\t\t1e7\t\t0.25\t0.75\n2.5e8\t3e6\t\t0.5\t0.5\n")]
    [InlineData("sep=;\nrho;T;X_c12;X_O16;\n1e6;1e7;0,25;0,75;\n;;;;\n2,5e8;3e6;0,5;0,5;\n")]
    [InlineData(
        "A table of rho and T\nmade on 12 May\n\n\"rho\" , \"T\", C12 ,O16\n \"1e6\" , 1e7 , 0.25, 0.75\n"
            + "2.5e8,3e6,0.5,0.5\n"
    )]
    [InlineData("# rho and T of a star\n# rho T c12 o16\n1e6 1e7 0.25 0.75\n2.5e8 3e6 0.5 0.5\n")]
    [InlineData(
        "logRho,lnT,c12,o16,gamma1,eta,pp\n6,16.11809565095832,0.25,0.75,1.4,3,0\n"
            + "8.397940008672037,14.914122846632385,0.5,0.5,1.3,3,0\n"
    )]
    [InlineData("log_rho,log10(T/K),c12,o16,rho\n6,7,0.25,0.75,1e6\n8.39794,6.477121254719663,0.5,0.5,2.5e8\n")]
    [InlineData(
        "density (kg/m3),T [keV],c12 [%],o16\n1e9,0.8617333262145179,25,0.75\n2.5e11,0.25851999786435537,50,0.5\n"
    )]
    [InlineData("rho [g cm^-3]  T [MK] c12 o16\n1e6 10 0.25 0.75\n2.5e8 3 0.5 0.5\n")]
    [InlineData("rho,T,c12,o16\n# kg/m3,GK,,\n1e9,0.01,0.25,0.75\n2.5e11,0.003,0.5,0.5\n")]
    [InlineData(
        "d,t,temp_c,carbon,o16\n1e6,1,7,0.25,0.75\n2.5e8,2,6.477121254719663,0.5,0.5\n",
        "--map rho=d --map logT=temp_c --map c12=carbon"
    )]
    [InlineData(
        """
            ! a saved model
                        36 -- model for mesa/star
                          version_number   'r24.03.1'
                                n_shells   2

                   lnd   lnT   L   neut   prot   c12   o16   fe56
               1   1.3815510557964274D+01   1.611809565095832D+01   1D30   1D-20   1.5-299   2.5D-01   7.5D-01   1.0D-99
               2   1.9336971475826522D+01   1.4914122846632385D+01   1D30   0D0   0D0   5D-01   5D-01   1.0D-99

                    previous model
               previous n_shells   2
            """
    )]
    [InlineData(
        """
                1   2   3
                model_number   num_zones   compiler
                7   2   "gfortran 12"

                1   2   3   4   5   6
                zone   logT   logRho   c12   o16   pp
                1   7.0E+000   6.0E+000   2.5E-001   7.5E-001   0
                2   6.477121254719663E+000   8.397940008672037E+000   5E-001   5E-001   0
            """
    )]
    public void Each_form_gives_the_clean_files_result(string text, string flags = "") =>
        AssertClean(Encoding.UTF8.GetBytes(text), flags);

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Each_encoding_gives_the_clean_files_result(string name, bool mark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] preamble = mark ? encoding.GetPreamble() : [];
        byte[] Saved(string text)
        {
            string withComment = $"# température, g/cm³\n{text}";
            return [.. preamble, .. encoding.GetBytes(withComment.ReplaceLineEndings("\r\n"))];
        }

        AssertClean(Saved(Clean.Replace("rho", "rho [g/cm³]", StringComparison.Ordinal)));
        AssertClean(Gzip(Saved(Clean)));
        _sandbox.Write("model.yaml", Saved("extends: pc2010\nphase: { gamma: 1.8d2 }\n"));
        Model expected = Model.Load("pc2010").With("phase.gamma=180");
        Assert.Equal(expected.ToYaml(), Model.Load(_sandbox["model.yaml"]).ToYaml());
    }

    public static TheoryData<string, bool> Encodings =>
        new()
        {
            { "utf-8", true },
            { "utf-16", true },
            { "utf-16", false },
            { "utf-16BE", true },
            { "utf-32", true },
            { "latin1", false },
        };

    [Theory]
    [InlineData("", "empty")]
    [InlineData("rho,T,c12\n", "no rows")]
    [InlineData("dd,T,c12\n1e6,1e7,1\n", "--map rho=NAME")]
    [InlineData("rho,T\n1e6,1e7\n", "--composition")]
    [InlineData("rho,T,X,Y,Z\n1e6,1e7,0,0,1\n", "--metals c12=0.5,o16=0.5")]
    [InlineData("rho [lb/ft3],T,c12\n1e6,1e7,1\n", "unknown unit 'lb/ft3'")]
    [InlineData("rho,T [meV],c12\n1e6,1e7,1\n", "unknown unit 'meV'")]
    [InlineData("rho,T,c12\n1e6,1e7,1\n1e6,abc,1\n", "in.txt:3: column 2 ('T'): expected a number, found 'abc'")]
    [InlineData("rho,T,c12\n1e6,,1\n1e6,1e7,1\n", "in.txt:2: column 2 ('T'): the value is missing")]
    [InlineData("rho,T,c12\n1e6,1e7,1\n#N/A,1e7,1\n", "in.txt:3: column 1")]
    [InlineData("rho,T,c12\n-1,1e7,1\n", "in.txt:2: column 1 ('rho'): rho = -1")]
    [InlineData("rho,T,c12\n1e6,1e7,0.9\n", "sum to 0.9")]
    [InlineData("rho,T,c12\n1,5e6,1e7,1\n", "semicolons")]
    [InlineData("rho\tT\tc12\n1,000\t1e7\t1\n", "ambiguous")]
    [InlineData("rho;T;c12\n1.000;1,5e7;1\n", "decimal mark")]
    [InlineData("rho,temp,T,c12\n1e6,1e3,1e7,1\n", "--map T=temp or --map T=T")]
    [InlineData("rho,T,c12,C12\n1e6,1e7,0.5,0.5\n", "given twice")]
    [InlineData("rho,T,c12,neut\n1e6,1e7,0.98,0.02\n", "free neutrons")]
    [InlineData("n_shells 2\n\nlnd lnT c12\n1 13 16 1\n", "cut short")]
    [InlineData("PK\u0003\u0004....", "workbook")]
    public void A_bad_table_is_refused_with_its_cause(string text, string cause) => Run(text).Failed(2, cause);

    [Fact]
    public void A_cut_gzip_is_refused() => Run(Gzip(Encoding.UTF8.GetBytes(Clean))[..^10]).Failed(2, "cut short");

    [Fact]
    public void Standard_input_is_a_table()
    {
        byte[] table = Encoding.UTF8.GetBytes(Clean);
        Outcome piped = _sandbox.Run("table --input -", Gzip(table)).Succeeded();
        Assert.Equal(Run(table).Lines, piped.Lines);
    }

    [Fact]
    public void Metals_are_shared_out_as_told()
    {
        const string Header = "rho T x_mass_fraction_H y_mass_fraction_He z_mass_fraction_metals";
        var expected = new Sample(Model.Load("pc2010"), "h1=0.1,he4=0.3,c12=0.15,o16=0.45");

        Outcome table = Run($"{Header}\n1e6 1e8 0.1 0.3 0.6\n", "--metals c12=0.25,o16=0.75").Succeeded();

        Near.Relative(expected.At(1e6, 1e8).Pressure, table.Numbers("P")[0], 1e-13);
    }

    [Fact]
    public void Keep_going_flags_and_counts_bad_rows_in_their_places()
    {
        const string Input = "zone,rho,T,c12\n1,1e6,1e7,1\n2,oops,1e7,1\n3,1e6\n4,1e6,1e7,1\n";

        Outcome table = Run(Input, "--keep-going --keep zone").Succeeded();

        Assert.Equal([1, 2, 3, 4], table.Numbers("zone"));
        Assert.Equal(["", "invalid", "invalid", ""], table.Cells("flags"));
        Assert.Equal([false, true, true, false], table.Numbers("P").Select(double.IsNaN));
        Assert.Contains("invalid 2", table.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Past_a_limit_the_refusal_names_it()
    {
        Run(new string('x', 3 << 20)).Failed(2, "line is longer than the limit");

        List<string> nuclides = [];
        foreach (string element in new[] { "sn", "xe", "ba", "pb", "u" })
        {
            nuclides.AddRange(Enumerable.Range(100, 104).Select(mass => $"{element}{mass}"));
        }

        Run($"rho,T,{string.Join(',', nuclides)}\n").Failed(2, "520 species");

        IEnumerable<string> doublings = Enumerable.Range(1, 60).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n");
        RunStudy("a0: &a0 [x, x]\n" + string.Concat(doublings)).Failed(2, "aliases");
        RunStudy($"terms: {new string('[', 5000)}").Failed(2, "nesting");
        RunStudy(new string('#', 2 << 20)).Failed(2, "longer than");
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private Outcome RunStudy(string yaml)
    {
        _sandbox.Write("big.yaml", yaml);
        return _sandbox.Run("run @/big.yaml");
    }

    private Outcome Run(string text, string flags = "") => Run(Encoding.UTF8.GetBytes(text), flags);

    private Outcome Run(byte[] file, string flags = "")
    {
        _sandbox.Write("in.txt", file);
        return _sandbox.Run($"table --input @/in.txt {flags}");
    }

    private void AssertClean(byte[] file, string flags = "")
    {
        Outcome expected = Run(Clean).Succeeded();
        Outcome actual = Run(file, flags).Succeeded();
        Assert.Equal(3, actual.Lines.Length);
        actual.HasRowsOf(expected, tolerance: 1e-11);
    }
}
