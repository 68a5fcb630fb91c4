// Calls the released API, and prints what it returns. The argument is the folder of the plugin Probe.
using Eos;
using Microsoft.Extensions.DependencyInjection;

double[] densities = [1e5, 1e6, 1e8];
double[] temperatures = [1e7, 1e6, 3e7];
double[] fractions = [0.3, 0.7];

NamedModels();
Inversions();
OwnSpecies();
Plugin(folder: args[0]);
Services();
Errors();

void NamedModels()
{
    foreach (string name in new[] { "ideal", "pc2000", "pc2010", "skye2021", "bc2022" })
    {
        Model model = Model.Load(name);
        Print(model.Name, Model.Names.Contains(name), model.Description.Length > 0, model.Warnings.Count);

        EquationOfState eos = Model.Parse(model.ToYaml()).Bind("c12", "o16");
        PrintState(eos.At(1e6, 1e7, fractions));
        PrintState(eos.At(1e6, 1e6, fractions));
        PrintColumns(eos, "P", "cv", "chi_e", "mu.c12", "dP_dX.o16", "ideal-ions.f", "phase");
    }
}

void Inversions()
{
    EquationOfState eos = Model.Load("pc2010").With("radiation=on").Bind("c12", "o16");
    EosState state = eos.At(1e5, 3e7, fractions);
    Selection selection = eos.Select("rho", "T");

    Invert(Given.RhoT, state.Density, state.Temperature);
    Invert(Given.RhoU, state.Density, state.Energy);
    Invert(Given.RhoP, state.Density, state.Pressure);
    Invert(Given.RhoS, state.Density, state.Entropy);
    Invert(Given.PT, state.Pressure, state.Temperature);
    Invert(Given.PS, state.Pressure, state.Entropy);
    Invert(Given.RhoS, state.Density, -1);

    void Invert(Given given, double first, double second)
    {
        double[] found = new double[2];
        Validity outcomes = eos.Invert(given, selection, [first], [second], fractions, found);
        Print(given, outcomes, found[0], found[1]);

        outcomes = eos.Invert(given, selection, [first], [second], fractions, found, [2e5], [2e7], threads: 2);
        Print(given, outcomes, found[0], found[1]);
    }
}

void OwnSpecies()
{
    var ash = new Species("ash", Z: 8, A: 16, SpinMultiplicity: 2);
    Species twin = ash with { Name = "twin" };
    Print(ash, twin == ash, twin != ash, twin.IsSameIonAs(ash));

    EquationOfState eos = Model.Load("pc2010").Bind([new Species("carbon", 6, 12), ash]);
    (string name, double charge, double mass, double spin) = eos.Species[1];
    Print(eos.Model.Name, name, charge, mass, spin);
    PrintState(eos.At(1e6, 1e7, fractions));

    Quantity pressure = eos.Quantities.Single(quantity => quantity.Name == "P");
    (string column, string unit, string meaning) = pressure;
    var own = new Quantity(column, unit, meaning);
    Print(own.Name, own.Unit, own == own with { Name = column }, own != own with { Unit = "Pa" });
}

void Plugin(string folder)
{
    TermCatalog catalog = TermCatalog.Standard.With(folder);
    TermDescription probe = catalog.Terms.Single(term => term.Id == "probe");
    Print(catalog.Problems.Count, probe.Role, probe.Phase, probe.Summary, probe.Citation);
    Print(probe.Columns[0], probe.Flags[Validity.FitRange]);
    foreach (TermOption option in probe.Options)
    {
        Print(option.Name, option.Meaning, option.IsNumber, option.IsShared, string.Join('/', option.Values));
    }

    Model model = Model.Load("pc2010", catalog).With("probe=on", "probe.sign=minus", "probe.scale=3", "probe-ions=on");
    EquationOfState eos = model.Bind("c12", "o16");
    PrintColumns(eos, "probe.f", "probe.p", "probe.cv", "probe.p_rho", "probe-ions.f", "probe-ions.p_t");
    PrintColumns(eos, "probe_theta", "probe_sum", "mu.c12", "flags");
    PrintRefusal(() => model.With("probe.refuse=true"));
}

void Services()
{
    using ServiceProvider services = new ServiceCollection().AddEos("skye2021").BuildServiceProvider();
    Print(services.GetRequiredService<Model>().Name, services.GetRequiredService<TermCatalog>().Problems.Count);
}

void Errors()
{
    EquationOfState eos = Model.Load("pc2010").Bind("c12", "o16");
    PrintRefusal(() => Model.Load("no-such-model"));
    PrintRefusal(() => eos.Select("no-such-column"));
    PrintRefusal(() => eos.At(-1, 1e7, fractions));
    PrintRefusal(() => throw new EosInputException("the program's own"));
    PrintRefusal(() => throw new EosException("the program's own", new InvalidOperationException()));
}

// Each column at all points on vectors, and then at the first point on scalars.
void PrintColumns(EquationOfState eos, params string[] names)
{
    Selection selection = eos.Select(names);
    int points = densities.Length;
    double[] batch = new double[names.Length * points];
    double[] single = new double[names.Length];
    eos.Evaluate(selection, densities, temperatures, fractions, batch, threads: 2);
    eos.EvaluatePoint(selection, densities[0], temperatures[0], fractions, single);

    for (int column = 0; column < names.Length; column++)
    {
        Quantity quantity = selection.Quantities[column];
        string values = string.Join(' ', batch.Skip(column * points).Take(points));
        Print(quantity.Name, $"[{quantity.Unit}]", values, single[column]);
    }
}

static void PrintState(EosState state)
{
    Print(state.Density, state.Temperature, state.Phase, state.Flags);
    Print(state.Pressure, state.Energy, state.Entropy, state.FreeEnergy, state.Cv, state.Cp);
    Print(state.ChiRho, state.ChiT, state.Gamma1, state.Gamma3, state.GradAd, state.SoundSpeed);
    Print(state.Coupling, state.TpOverT, state.Rs, state.Xr);
}

// The wording of a message may change, so only its type is printed.
static void PrintRefusal(Action action)
{
    try
    {
        action();
        Print("accepted");
    }
    catch (EosException refusal)
    {
        Print(refusal.GetType());
    }
}

static void Print(params object[] values) => Console.WriteLine(string.Join(' ', values));
