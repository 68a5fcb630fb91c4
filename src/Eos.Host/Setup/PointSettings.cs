using Eos.Common.Config;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Setup;

/// <summary>The points, the composition and the columns that a run's settings ask for.</summary>
internal static class PointSettings
{
    /// <summary>The settings that are coordinates, with their columns.</summary>
    public static readonly (string Key, string Column)[] Coordinates =
    [
        ("rho", "rho"),
        ("gamma", "Gamma"),
        ("pressure", "P"),
        ("temperature", "T"),
        ("eta", "Tp_over_T"),
        ("energy", "U"),
        ("entropy", "S"),
        ("enthalpy", "H"),
    ];

    /// <summary>A grid, or the input file if there is one. Dispose of a file when done.</summary>
    public static PointSource Open(Settings settings, Terminal terminal)
    {
        PointSource points = settings["input"] is { } input
            ? InputSettings.Open(input, settings, terminal)
            : ReadGrid(settings);
        NuclideWarnings.OfInputColumns(points.Species, settings);
        return points;
    }

    /// <summary>The densities and compositions of the input file; null if there is none.</summary>
    public static InputFile? OpenZones(Settings settings, Terminal terminal)
    {
        if (settings["input"] is not { } input)
        {
            return null;
        }

        InputFile zones = InputSettings.Open(input, settings, terminal, densityOnly: true);
        NuclideWarnings.OfInputColumns(zones.Species, settings);
        return zones;
    }

    /// <summary>What is melted or frozen where there is no input file.</summary>
    public static (Composition Composition, Axis Densities) ReadDensities(Settings settings)
    {
        ForbidKeysOfInput(settings);
        return (RequiredComposition(settings), Axis.Parse("rho", settings.Required("rho", "1e4:1e9:50").ToInput()));
    }

    public static Grid ReadGrid(Settings settings)
    {
        ForbidKeysOfInput(settings);
        Axis[] axes =
        [
            .. from coordinate in Coordinates
            let values = settings[coordinate.Key]
            where values is not null
            select Axis.Parse(coordinate.Column, values.ToInput()),
        ];
        if (axes is not [Axis slow, Axis fast])
        {
            string found = axes.Length == 0 ? "none" : string.Join(", ", axes.Select(axis => axis.Column));
            throw new EosInputException(
                "the points need two coordinates, such as --rho 1e6 --temperature 1e7, "
                    + $"or in 'table' and 'compare' an --input file; found {found}"
            );
        }

        var grid = new Grid(slow, fast, RequiredComposition(settings));
        if (settings["given"] is { Text: string pair } given && given.Blame(() => GivenPairs.Parse(pair)) != grid.Given)
        {
            throw given.Error($"the coordinates given are {slow.Column},{fast.Column}");
        }

        return grid;
    }

    public static Composition RequiredComposition(Settings settings)
    {
        ConfigNode written = settings.Required("composition", "c12=0.5,o16=0.5");
        var composition = Composition.Parse(written.ToInput(), Fractions(settings));
        NuclideWarnings.OfTyped(composition.Species, settings);
        return composition;
    }

    public static FractionOptions Fractions(Settings settings)
    {
        FractionOptions byNumber = settings.IsOn("number-fractions") ? FractionOptions.ByNumber : FractionOptions.None;
        FractionOptions anySum = settings.IsOn("normalize") ? FractionOptions.AnySum : FractionOptions.None;
        return byNumber | anySum;
    }

    public static TableOptions Table(Settings settings, PointSource points)
    {
        if (settings.IsOn("nearest") && points.Given == Given.RhoT)
        {
            throw settings["nearest"]!.Error(
                "'nearest' needs a pair to invert, such as rho,U; these points give rho,T"
            );
        }

        ConfigNode? columns = settings["columns"];
        if (columns is { CommaList: [] } && !settings.IsOn("by-term"))
        {
            throw columns.Error("name at least one column");
        }

        return new()
        {
            Columns = columns?.CommaList.Select(name => name.ToInput()).ToArray(),
            ByTerm = settings.IsOn("by-term"),
            Nearest = settings.IsOn("nearest"),
            Threads = settings.Threads,
        };
    }

    private static void ForbidKeysOfInput(Settings settings) =>
        settings.Forbid("needs an input file", "map", "keep", "metals", "keep-going", "guess");
}
