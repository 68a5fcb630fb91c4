using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Inversion;

namespace Eos.Host.Points;

/// <summary>Every pair of values of two coordinates.</summary>
internal sealed class GridSource : PointSource
{
    /// <summary>The settings that are coordinates, with their columns. Of two, the later varies fastest.</summary>
    public static readonly (string Key, string Column)[] Coordinates =
    [
        ("rho", "rho"),
        ("gamma", "Gamma"),
        ("pressure", "P"),
        ("temperature", "T"),
        ("eta", "Tp_over_T"),
        ("energy", "U"),
        ("entropy", "S"),
    ];

    // In ln ρ and ln T, each of these coordinates is linear with these slopes.
    private static readonly Dictionary<string, (double Rho, double T)> Powers = new()
    {
        ["rho"] = (1, 0),
        ["T"] = (0, 1),
        ["Gamma"] = (1.0 / 3, -1),
        ["Tp_over_T"] = (0.5, -1),
    };

    private readonly double[]? _fast;
    private readonly EosState? _anchor;
    private long _next;

    public GridSource(Settings settings, Model model)
    {
        settings.Forbid("needs an input file", "map", "keep", "metals", "keep-going", "guess");
        Axes =
        [
            .. Coordinates
                .Where(coordinate => settings[coordinate.Key] is not null)
                .Select(coordinate => new Axis(coordinate.Column, settings[coordinate.Key]!, value =>
                    Problem(coordinate.Column, value)
                )),
        ];
        if (Axes.Length != 2)
        {
            string found = Axes.Length == 0 ? "none" : string.Join(", ", Axes.Select(axis => axis.Column));
            throw new EosInputException(
                "the points need two coordinates, such as --rho 1e6 --temperature 1e7, "
                    + $"or in 'table' and 'compare' an --input file; found {found}"
            );
        }

        if (Count > HostLimits.Points)
        {
            throw new EosInputException($"the grid has {Count} points; the limit is {HostLimits.Points}");
        }

        string pair = $"{Axes[0].Column},{Axes[1].Column}";
        Given = Axes.All(axis => Powers.ContainsKey(axis.Column))
            ? Given.RhoT
            : Axes[1].Node.Blame(() => GivenPairs.Parse(pair));
        if (settings["given"] is { Text: string text } given && given.Blame(() => GivenPairs.Parse(text)) != Given)
        {
            throw given.Error($"the coordinates given are {pair}");
        }

        Composition = Composition.Required(settings);
        _anchor =
            Given == Given.RhoT && pair != "rho,T" ? model.Bind(Species).At(1e6, 1e7, Composition.Fractions) : null;
        _fast = Axes[1].Count <= HostLimits.Searches ? Axes[1].ToArray() : null;
    }

    public override Given Given { get; }

    public override Composition Composition { get; }

    public override Species[] Species => Composition.Species;

    public override Axis[] Axes { get; }

    public long Count => Axes[0].Count * Axes[1].Count;

    public override double? Share => (double)_next / Count;

    public override bool Read(PointBlock block)
    {
        block.Count = (int)Math.Min(block.Capacity, Count - _next);
        for (int i = 0; i < block.Count; )
        {
            (long row, long column) = Math.DivRem(_next + i, Axes[1].Count);
            int run = (int)Math.Min(block.Count - i, Axes[1].Count - column);
            block.First.AsSpan(i, run).Fill(Axes[0][row]);
            _fast?.AsSpan((int)column, run).CopyTo(block.Second.AsSpan(i));
            for (int k = 0; k < run && _fast is null; k++)
            {
                block.Second[i + k] = Axes[1][column + k];
            }

            i += run;
        }

        for (int i = 0; i < block.Count && _anchor is { } anchor; i++)
        {
            (block.First[i], block.Second[i]) = ToDensityAndTemperature(anchor, block.First[i], block.Second[i]);
        }

        _next += block.Count;
        return block.Count > 0;
    }

    private static string? Problem(string column, double value) =>
        column switch
        {
            "rho" => Limits.DensityProblem(value),
            "T" when value is >= 2 and <= 12 => $"{Limits.TemperatureProblem(value)}. Give T itself, not its logarithm",
            "T" => Limits.TemperatureProblem(value),
            "Gamma" or "Tp_over_T" when !(value > 0) =>
                $"{column} = {NumberText.Exact(value)} is not allowed: it must be positive",
            _ => double.IsFinite(value)
                ? null
                : $"{column} = {NumberText.Exact(value)} is not allowed: it must be a finite number",
        };

    private (double, double) ToDensityAndTemperature(in EosState anchor, double first, double second)
    {
        (string one, string other) = (Axes[0].Column, Axes[1].Column);
        ((double Rho, double T) p, (double Rho, double T) q) = (Powers[one], Powers[other]);
        double a = Math.Log(
            first
                / (
                    one switch
                    {
                        "rho" => anchor.Density,
                        "T" => anchor.Temperature,
                        _ => anchor.Coupling,
                    }
                )
        );
        double b = Math.Log(
            second
                / (
                    other switch
                    {
                        "Gamma" => anchor.Coupling,
                        "T" => anchor.Temperature,
                        _ => anchor.TpOverT,
                    }
                )
        );
        double determinant = p.Rho * q.T - p.T * q.Rho;
        double rho = one == "rho" ? first : anchor.Density * Math.Exp((a * q.T - b * p.T) / determinant);
        double t =
            one == "T" ? first
            : other == "T" ? second
            : anchor.Temperature * Math.Exp((b * p.Rho - a * q.Rho) / determinant);
        return (Limits.DensityProblem(rho) ?? Limits.TemperatureProblem(t)) is { } problem
            ? throw Axes[1]
                .Node.Error($"at {one} = {NumberText.Brief(first)} and {other} = {NumberText.Brief(second)}, {problem}")
            : (rho, t);
    }
}
