using System.Globalization;
using Eos.Evaluation;

namespace Eos.Tests.Support;

/// <summary>A model on a composition written as <c>c12=0.5,o16=0.5</c>.</summary>
internal sealed class Sample
{
    public Sample(Model model, string composition)
    {
        List<string> nuclides = [];
        List<double> fractions = [];
        foreach (string part in composition.Split(','))
        {
            string[] sides = part.Split('=');
            nuclides.Add(sides[0]);
            fractions.Add(sides.Length > 1 ? double.Parse(sides[1], CultureInfo.InvariantCulture) : 1);
        }

        Eos = model.Bind(nuclides.ToArray());
        Fractions = [.. fractions];
    }

    public EquationOfState Eos { get; }

    public double[] Fractions { get; }

    /// <summary>One term in its own phase, with options such as <c>fit=by2019</c>.</summary>
    public static Model Term(string id, params string[] options)
    {
        Model model = Model.Parse($"terms: {{ {id}: on }}").With([.. options.Select(option => $"{id}.{option}")]);
        return model.Only(model.Terms[0]);
    }

    public EosState At(double rho, double temperature) => Eos.At(rho, temperature, Fractions);

    public double Value(string column, double rho, double temperature) => Values([column], rho, temperature)[0];

    public double[] Values(string[] columns, double rho, double temperature, VectorWidth? width = null)
    {
        double[] results = new double[columns.Length];
        Eos.Evaluate(Eos.Select(columns), [rho], [temperature], Fractions, results, width ?? BoundModel.BestWidth);
        return results;
    }

    public double TemperatureAtGamma(double rho, double gamma) => At(rho, 1e6).Coupling * 1e6 / gamma;

    public double TemperatureAtEta(double rho, double eta) => At(rho, 1e6).TpOverT * 1e6 / eta;
}
