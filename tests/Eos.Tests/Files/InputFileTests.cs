using System.Globalization;
using System.Text;
using Eos.Files;
using Eos.Models;
using Eos.Tables;

namespace Eos.Tests.Files;

public sealed class InputFileTests
{
    private static readonly Model Physics = Model.Load("pc2010");

    [Fact]
    public void Columns_are_mapped_and_kept()
    {
        var options = new InputOptions { Map = ["rho=dens_c"], Keep = ["name"] };
        using InputFile input = From("name,dens_c,T,c12\ncore,1e6,1e7,1\n", options);
        ResultTable table = new Tabulation(Physics, input).Run();
        Assert.Equal(1e6, table["rho"][0]);
        Assert.Equal("core", table.Texts("name")[0]);
    }

    [Fact]
    public void Metals_are_divided_as_given()
    {
        var options = new InputOptions { Metals = "c12=1,o16=3", Fractions = FractionOptions.AnySum };
        using InputFile input = From("rho,T,X,Y\n1e6,1e8,0.7,0.2\n", options);
        Assert.Equal(["h1", "he4", "c12", "o16"], input.Species.Select(species => species.Name));
    }

    [Fact]
    public void Warnings_are_both_told_and_listed()
    {
        List<string> told = [];
        var options = new InputOptions { KeepGoing = true, OnWarning = told.Add };
        using InputFile input = From("rho,T,c12\n1e6,1e7,1\n1e6,hot,1\n", options);
        ResultTable table = new Tabulation(Physics, input).Run();
        Assert.Equal((int)Validity.Invalid, table["flags"][1]);
        Assert.StartsWith("star:3: column 2 ('T')", Assert.Single(told), StringComparison.Ordinal);
        Assert.Equal(told, input.Warnings);
    }

    [Fact]
    public void A_second_run_is_refused()
    {
        using InputFile input = From("rho,T,c12\n1e6,1e7,1\n");
        var run = new Tabulation(Physics, input);
        run.Run();
        string message = Assert.Throws<EosInputException>(() => run.Run()).Message;
        Assert.Contains("open it again", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stream_whose_header_is_refused_is_closed()
    {
        var stream = new MemoryStream("a,b\n1,2\n"u8.ToArray());
        Assert.Throws<EosInputException>(() => InputFile.FromStream(stream, "star"));
        Assert.False(stream.CanRead);
    }

    [Fact]
    public void The_callers_culture_does_not_matter()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var withCommas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withCommas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = withCommas;
        try
        {
            using InputFile input = From("m;rho;T;c12\n0,5;1e6;1e7;1\n", new() { Keep = ["m"] });
            Assert.Equal("0.5", new Tabulation(Physics, input).Run().Texts("m")[0]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_number_is_read_to_the_bit_or_refused_as_dotnet_does()
    {
        var random = new Random(1);
        string Digits(int most) => new(random.GetItems<char>("0123456789", random.Next(1, most + 1)));
        string[] endings = ["", "e5", "E+06", "e-3", "e", "e+", "e5x", ".", "e5.0", "f"];
        string AnyNumber() => $"{random.Next(1, 1000)}.{Digits(30)}{endings[random.Next(endings.Length)]}";
        string[] texts = [.. Enumerable.Range(0, 20_000).Select(_ => AnyNumber())];

        string rows = string.Concat(texts.Select(text => $"{text} 1e7 1\n"));
        using InputFile input = From($"rho T c12\n1 1e7 1\n{rows}", new() { KeepGoing = true });
        ResultTable table = new Tabulation(Physics, input, new() { Columns = ["rho"] }).Run();

        static double Parsed(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) ? x : double.NaN;
        Assert.Equal(texts.Select(Parsed), table["rho"].Skip(1));
    }

    private static InputFile From(string text, InputOptions? options = null) =>
        InputFile.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), "star", options);
}
