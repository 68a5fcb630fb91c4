using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;

namespace Eos.Files.Input.Rows;

/// <summary>Chooses the columns that a run needs, and turns each row into a point.</summary>
internal sealed class PointMaker
{
    private readonly Layout _layout;
    private readonly InputOptions _options;
    private readonly ValueReader _values;
    private readonly Source[] _first;
    private readonly Source[] _second;
    private readonly Source[] _densityGuess = [];
    private readonly Source[] _temperatureGuess = [];
    private readonly AbundanceColumns? _abundanceColumns;

    /// <exception cref="EosInputException">
    /// A column is missing or in doubt, or the options do not suit the file.
    /// </exception>
    public PointMaker(ColumnFinder finder, InputOptions options, Action<string> warn)
    {
        _layout = finder.Layout;
        _options = options;
        _values = new(_layout);
        string[] pair = options.Needed;
        _first = finder.Require(pair[0]);
        _second = options.DensityOnly ? [] : finder.Require(pair[1]);
        bool isTemperatureMapped = finder.Columns.Any(column =>
            column.Meaning is { IsMapped: true, Role: Roles.Temperature }
        );
        if (options.DensityOnly && isTemperatureMapped)
        {
            warn("--map names a temperature, but only the density and the composition are read here");
        }

        Kept = new(options.Keep, _layout, _values);
        if (options.Guess)
        {
            _densityGuess = pair.Contains(Roles.Density) ? [] : finder.Find(Roles.Density);
            _temperatureGuess = pair.Contains(Roles.Temperature) ? [] : finder.Find(Roles.Temperature);
            if (_densityGuess.Length + _temperatureGuess.Length == 0)
            {
                throw _layout.Error($"--guess needs a column for what is unknown beside {string.Join(',', pair)}");
            }
        }

        if (options.Composition is { } forAllRows)
        {
            Shared = ReadShared(forAllRows, finder, warn);
            Species = [.. Shared.Species];
            return;
        }

        Composition? metals = options.Metals is { } text ? ReadComposition(text, warn) : null;
        _abundanceColumns = new(finder, metals);
        if (metals is not null && HasNuclides(finder))
        {
            warn($"{_layout.Opening.FileName} has nuclide columns; X, Y and the metals given replace them");
        }

        if (metals is null && _layout.HasOwnNames && options.Fractions.HasFlag(FractionOptions.ByNumber))
        {
            warn(
                $"--number-fractions reads this {_layout.Format}'s abundances "
                    + "as fractions by number, which they are not"
            );
        }

        Species = _abundanceColumns.Species;
        IEnumerable<FileColumn> unread = finder.Columns.Except(Sources.Select(source => source.Column));
        Abundances = new(_abundanceColumns, new(unread, Species), _values, options.Fractions);
    }

    public Species[] Species { get; }

    /// <summary>The composition, where one is given for all rows.</summary>
    public Composition? Shared { get; }

    /// <summary>What reads the composition otherwise.</summary>
    public AbundanceReader? Abundances { get; }

    public KeptColumns Kept { get; }

    public bool HasNeutrons => _abundanceColumns is { Neutrons.Length: > 0 };

    /// <summary>The columns that the given pair and the guesses are taken from.</summary>
    public IEnumerable<Source> Sources =>
        new[] { _first, _second, _densityGuess, _temperatureGuess }.SelectMany(sources => sources.Take(1));

    /// <summary>The format, and which column is taken for what.</summary>
    public string Describe()
    {
        List<string> parts = [.. Sources.Select(source => $"{source.Role} from {source}")];
        if (_abundanceColumns is not null)
        {
            parts.Add(_abundanceColumns.Describe(_options.Fractions));
        }

        parts.AddRange(Kept.Describe());
        return $"{_layout.Format}; {string.Join("; ", parts)}";
    }

    /// <summary>Puts the row into the block. Returns what is wrong with it, or null.</summary>
    public RowProblem? Read(in Row row, PointBlock block, int point)
    {
        RowProblem? ofKept = Kept.Read(row, block, point);
        return CheckLength(row)
            ?? ofKept
            ?? ReadGiven(row, _first, position: 0, out block.First[point])
            ?? ReadGiven(row, _second, position: 1, out block.Second[point])
            ?? _values.ReadAgreeing(row, _densityGuess, out block.DensityGuess[point])
            ?? _values.ReadAgreeing(row, _temperatureGuess, out block.TemperatureGuess[point])
            ?? Abundances?.Read(row, block.FractionsOf(point), out block.FreeNeutrons[point])
            ?? CheckPlasmaDensity(block.First[point], block.FreeNeutrons[point]);
    }

    private static bool HasNuclides(ColumnFinder finder) =>
        finder.Columns.Any(column => column.Meaning is { } meaning && Roles.IsNuclide(meaning.Role));

    private Composition ReadShared(InputText text, ColumnFinder finder, Action<string> warn)
    {
        if (_options.Metals is { } unused)
        {
            throw ConfigNode.Of(unused).Error("'metals' has no use beside 'composition'");
        }

        Composition composition = ReadComposition(text, warn);
        if (HasNuclides(finder))
        {
            warn($"{_layout.Opening.FileName} has nuclide columns; the composition given replaces them");
        }

        return composition;
    }

    private Composition ReadComposition(InputText text, Action<string> warn)
    {
        var composition = Composition.Parse(text, _options.Fractions);
        foreach (string doubt in composition.Species.Select(Nuclides.Doubt).OfType<string>().Distinct())
        {
            warn(doubt);
        }

        return composition;
    }

    private RowProblem? CheckLength(in Row row)
    {
        int names = _layout.Columns.Count;
        if (!row.IsWhole)
        {
            return new(row.Count, "a quote is not closed");
        }

        if (row.Count == names)
        {
            return null;
        }

        string expected = _layout.HasHeader ? "the header" : "the others";
        string advice = row.Count > names ? HeaderCheck.Advice(_layout, row.Count) : "";
        return new(
            Math.Min(row.Count, names),
            $"the row has {Wording.Count(row.Count, "field")} and {expected} {names}{advice}"
        );
    }

    /// <summary>Without its neutrons, the least density that is allowed falls below the limit.</summary>
    private RowProblem? CheckPlasmaDensity(double first, double neutronShare)
    {
        if (neutronShare == 0 || _first[0].Role != Roles.Density)
        {
            return null;
        }

        string? problem = _options.Given.Problem(0, first * (1 - neutronShare));
        return problem is null ? null : new(_first[0].Index, $"without the free neutrons, {problem}");
    }

    private RowProblem? ReadGiven(in Row row, Source[] sources, int position, out double value)
    {
        if (sources.Length == 0)
        {
            value = double.NaN;
            return null;
        }

        if (_values.ReadAgreeing(row, sources, out value) is { } unreadable)
        {
            return unreadable;
        }

        return _options.Given.Problem(position, value) is { } outOfRange ? new(sources[0].Index, outOfRange) : null;
    }
}
