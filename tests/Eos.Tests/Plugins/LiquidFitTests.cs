namespace Eos.Tests.Plugins;

public class LiquidFitTests
{
    public static TheoryData<string, string> Fits()
    {
        TheoryData<string, string> fits = [];
        foreach (
            TermDescription term in TermCatalog.Standard.Terms.Where(term =>
                term.Id.StartsWith("ocp-liquid", StringComparison.Ordinal)
            )
        )
        {
            foreach (string fit in term.Options.Single(option => option.Name == "fit").Values)
            {
                fits.Add(term.Id, fit);
            }
        }

        return fits;
    }

    [Theory]
    [MemberData(nameof(Fits))]
    public void Above_max_gamma_every_fit_keeps_its_entropy(string term, string fit)
    {
        Model model = Model.Load("pc2010").With("phase.rule=liquid", $"{term}.fit={fit}", $"{term}.max-gamma=100");
        EquationOfState eos = model.Bind("c12");
        double[] entropies = new double[2];

        // Γ is about 180 and 360.
        eos.Evaluate(eos.Select($"{term}.s"), [1e6, 1e6], [2e6, 1e6], [1], entropies);

        Near.Relative(entropies[0], entropies[1], 1e-10);
    }
}
