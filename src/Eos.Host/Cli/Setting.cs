namespace Eos.Host.Cli;

[Flags]
internal enum Verbs
{
    Point = 1,
    Table = 2,
    Compare = 4,
    Melt = 8,
    PhaseDiagram = 16,
    Check = 32,
    Listing = 64,
    Models = 128,
    Freeze = 256,
    Rows = Table | Compare,
    States = Point | Rows,
    Liquids = Melt | Freeze,
    Inputs = Rows | Liquids,
    Plots = Inputs | PhaseDiagram,
    Studies = Point | Plots,
}

internal enum Arity
{
    Switch,
    One,
    Many,
}

/// <summary>
/// A flag, which is also a key of a study file. This one table feeds the parser, the help and the schema.
/// </summary>
internal sealed record Setting(string Key, Arity Arity, string Hint, Verbs UsedBy, string Help)
{
    /// <summary>The hints of a plot's scales and ranges.</summary>
    public const string Scales = "log|linear";
    public const string Range = "LOW,HIGH";

    public static readonly string[] Formats = ["text", "csv", "json"];
    public static readonly string[] Bases = ["mass", "number"];

    public static readonly Setting[] All =
    [
        new(
            "models",
            Arity.Many,
            "NAME|FILE",
            Verbs.Studies | Verbs.Check,
            "A named model, a YAML file, or a result file whose run to repeat. Default: pc2010"
        )
        {
            Flag = "--model",
        },
        new(
            "set",
            Arity.Many,
            "term.option=value",
            Verbs.Studies | Verbs.Check | Verbs.Models,
            "Edit the models; also term=on, term=off and phase.rule=…"
        ),
        new(
            "vary",
            Arity.Many,
            "term.option=a,b",
            Verbs.Compare | Verbs.Liquids | Verbs.PhaseDiagram,
            "Make one model of each value; a:b:n and a:b:n:linear are ranges. Several give every combination"
        ),
        new(
            "sensitivity",
            Arity.Switch,
            "",
            Verbs.Compare,
            "Rank one model's coefficients by ∂ln(quantity)/∂ln(coefficient), for the quantities in --columns"
        ),
        new(
            "composition",
            Arity.One,
            "c12=0.5,o16=0.5",
            Verbs.States | Verbs.Liquids,
            "Mass fractions by nuclide, or one nuclide"
        ),
        new("number-fractions", Arity.Switch, "", Verbs.States | Verbs.Liquids, "Fractions are by number, not by mass"),
        new("normalize", Arity.Switch, "", Verbs.States | Verbs.Liquids, "Accept fractions with any sum"),
        new(
            "solid-by",
            Arity.One,
            string.Join('|', Bases),
            Verbs.Freeze,
            "How the solid's fractions are counted. Default: as the liquid's"
        ),
        new("species", Arity.One, "c12,o16", Verbs.PhaseDiagram, "The two or three nuclides"),
        new(
            "rho",
            Arity.One,
            "VALUES",
            Verbs.Studies,
            "Density in g/cm³. VALUES is a number, a list a,b,c, a:b:n for n values even in the logarithm, "
                + "or a:b:n:linear. A phase diagram takes one number"
        ),
        new("gamma", Arity.One, "VALUES", Verbs.States, "Ion coupling Γ, in place of density or temperature"),
        new("pressure", Arity.One, "VALUES", Verbs.States, "Pressure in dyn/cm², in place of density or temperature"),
        new("temperature", Arity.One, "VALUES", Verbs.States, "Temperature in K"),
        new(
            "eta",
            Arity.One,
            "VALUES",
            Verbs.States,
            "Ion quantum parameter η = Tp/T, in place of density or temperature"
        ),
        new("energy", Arity.One, "VALUES", Verbs.States, "Internal energy in erg/g, with density"),
        new("entropy", Arity.One, "VALUES", Verbs.States, "Entropy in erg/g/K, with density or pressure"),
        new("enthalpy", Arity.One, "VALUES", Verbs.States, "Enthalpy in erg/g, with density, pressure or temperature"),
        new(
            "x",
            Arity.One,
            "VALUES",
            Verbs.PhaseDiagram,
            "The liquid's number fractions of the second nuclide. Default: 0:1:101:linear, or 0:1:41:linear for three"
        ),
        new(
            "y",
            Arity.One,
            "VALUES",
            Verbs.PhaseDiagram,
            "The same of a third nuclide; 0:0.05:21:linear zooms in on a trace"
        ),
        new(
            "input",
            Arity.One,
            "FILE",
            Verbs.Inputs,
            "A star (MESA, AMReX, FLASH, Kepler, GYRE, Phantom) or a table, gzipped or not; - is standard input"
        ),
        new(
            "given",
            Arity.One,
            "rho,U",
            Verbs.States,
            "The pair the input gives: rho,T (default), rho,U, rho,P, rho,S, rho,H, P,T, P,S, P,H or T,H"
        ),
        new("guess", Arity.Switch, "", Verbs.Rows, "Start an inversion from the input's own rho or T column"),
        new(
            "nearest",
            Arity.Switch,
            "",
            Verbs.States,
            "Where no state has the pair, give the nearest at an end of the range, still flagged no-solution"
        ),
        new(
            "map",
            Arity.Many,
            "rho=COLUMN",
            Verbs.Inputs,
            "Say which input column, by name or number, holds a quantity or nuclide"
        ),
        new(
            "keep",
            Arity.Many,
            "COLUMNS",
            Verbs.Inputs,
            "Input columns to carry to the output, or a star's mass and radius"
        ),
        new("metals", Arity.One, "c12=0.5,o16=0.5", Verbs.Inputs, "What the metals are, for an input with X, Y and Z"),
        new("keep-going", Arity.Switch, "", Verbs.Inputs, "Write a bad input row with the flag invalid, and go on"),
        new(
            "columns",
            Arity.Many,
            "NAMES",
            Verbs.States | Verbs.PhaseDiagram,
            "The quantities to write. 'eos table --help' lists a state's. "
                + "A phase diagram has x_liquid, x_solid, T, Gamma, latent_heat, density_contrast and flags"
        ),
        new("by-term", Arity.Switch, "", Verbs.States, "Add each term's reduced functions"),
        new(
            "format",
            Arity.One,
            string.Join('|', Formats),
            Verbs.Studies,
            "The format of standard output, or of a file whose extension names none"
        ),
        new("output", Arity.Many, "FILE", Verbs.Studies, "Write to a .csv, .json, .txt or .h5 file") { Alias = "-o" },
        new("plots", Arity.Many, "FILE", Verbs.Plots, "Draw a .png, .svg or .pdf file") { Flag = "--plot" },
        new(
            "plot-kind",
            Arity.One,
            "curves|terms|shares|map",
            Verbs.Rows,
            "Default: map for a full grid, terms with --by-term, else curves"
        ),
        new("plot-x", Arity.One, "COLUMN", Verbs.Inputs, "The horizontal axis of curves: a column, or a varied number"),
        new("plot-y", Arity.One, "COLUMNS", Verbs.Plots, "The quantities to draw, each in a panel"),
        new("plot-x-scale", Arity.One, Scales, Verbs.Plots, "The scale of the horizontal axis"),
        new("plot-x-range", Arity.One, Range, Verbs.Plots, "The ends of the horizontal axis"),
        new("plot-y-scale", Arity.One, Scales, Verbs.Plots, "The scale of the quantity drawn"),
        new(
            "plot-y-range",
            Arity.One,
            Range,
            Verbs.Plots,
            "The ends of the axis of the quantity drawn; on a triangle, of the third species' fraction"
        ),
        new(
            "plot-colour-scale",
            Arity.One,
            Scales,
            Verbs.Rows | Verbs.PhaseDiagram,
            "The scale of a map's or a triangle's colours"
        ),
        new(
            "plot-colour-range",
            Arity.One,
            Range,
            Verbs.Rows | Verbs.PhaseDiagram,
            "The ends of a map's or a triangle's colours. Default: those of the unflagged points"
        ),
        new("plot-track", Arity.Many, "FILE", Verbs.Rows, "A star to draw over a map of density and temperature"),
        new("plot-title", Arity.One, "TEXT", Verbs.Plots, "Default: the models, the input file and the composition"),
        new("plot-hide-flags", Arity.Switch, "", Verbs.Plots, "Do not mark the flagged points"),
        new("term", Arity.Many, "ID", Verbs.Check, "Check this term alone, with each value of each option"),
        new(
            "plugins",
            Arity.Many,
            "DIR",
            Verbs.Studies | Verbs.Check | Verbs.Listing | Verbs.Models,
            "Also load the plugins in this folder"
        ),
        new("threads", Arity.One, "N", Verbs.Studies, "The most threads to use. Default: one per processor"),
    ];

    public string Flag { get; init; } = $"--{Key}";

    public string? Alias { get; init; }
}
