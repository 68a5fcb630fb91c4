using Eos.Files;
using Eos.Tables;

namespace Eos.Tests.Files;

public class SourceInFileTests
{
    [Fact]
    public void A_table_from_a_programs_own_source_names_no_command()
    {
        var run = new Tabulation(Model.Load("pc2010"), new Zones("mass", "0.5"));

        string provenance = Provenance.Of(run.Subject, run.Columns).Text;

        Assert.Contains("\ncommand: none\n", provenance, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plot_renames_no_kept_column_of_the_commands_file()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("star.csv", "rho,T,c12,cv\n1e6,1e7,1,5\n2e6,1e7,1,6\n");

        sandbox
            .Run("table --input @/star.csv --keep cv --columns P -o @/out.csv --plot @/cv.svg --plot-y cv")
            .Succeeded();

        Assert.Equal("cv,P", Outcome.Stored(sandbox.Read("out.csv")).Lines[0]);
    }
}
