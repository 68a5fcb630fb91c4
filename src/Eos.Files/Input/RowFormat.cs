using System.Globalization;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;

namespace Eos.Files.Input;

/// <summary>A problem in a row, and the column it is in, if any.</summary>
internal readonly record struct RowProblem(int? Column, string Message);

/// <summary>Which columns of a table hold what, and how one row becomes a point.</summary>
internal sealed class RowFormat
{
    private const double MaxNeutrons = 1e-10,
        Agreement = 1e-3;

    private readonly TableHeader _header;
    private readonly NumberField _numbers;
    private readonly Given _given;
    private readonly Source[][] _pair;
    private readonly Source[] _abundances = [],
        _neutrons = [],
        _densityGuess = [],
        _temperatureGuess = [];
    private readonly int[] _kept;
    private readonly Composition? _metals;
    private readonly bool _anySum,
        _byNumber;

    public RowFormat(TableHeader header, InputOptions options, string file, Action<string> warn)
    {
        Given given = options.Given;
        (_header, _given, _numbers) = (header, given, new(header.Splitter.Separator));
        _anySum = options.Fractions.HasFlag(FractionOptions.AnySum);
        _byNumber = options.Fractions.HasFlag(FractionOptions.ByNumber);
        EosInputException Error(string message) => new($"{file}:{header.Line}: {message}");
        Source[] Sources(Func<string, bool> wanted) =>
            [
                .. header
                    .Meanings.Index()
                    .Where(column => column.Item is not null && wanted(column.Item.Role))
                    .Select(column => ToSource(column.Index, column.Item!, Error))
                    .OrderBy(source => source.Name.Scale != Scale.Linear),
            ];

        _pair = [.. given.Columns().Select(role => Sources(found => found == role))];
        _kept = [.. options.Keep.SelectMany(name => ConfigNode.Of(name).CommaList).Select(FindKept).Distinct()];
        if (options.Guess)
        {
            (_densityGuess, _temperatureGuess) = (
                Sources(role => role == "rho" && given is Given.PT or Given.PS),
                Sources(role => role == "T" && given is not (Given.RhoT or Given.PT))
            );
            _ =
                _densityGuess.Length + _temperatureGuess.Length > 0
                    ? 0
                    : throw Error(
                        $"--guess needs a column for what is unknown beside {string.Join(',', given.Columns())}"
                    );
        }

        if (options.Composition is { } composition)
        {
            if (options.Metals is { } unused)
            {
                throw ConfigNode.Of(unused).Error("'metals' has no use beside 'composition'");
            }

            Shared = ReadComposition(composition, options.Fractions, warn);
            Species = [.. Shared.Species];
            return;
        }

        _metals = options.Metals is { } metals ? ReadComposition(metals, options.Fractions, warn) : null;
        _neutrons = Sources(role => role == ColumnName.Neutrons);
        _abundances = _metals is null
            ? Sources(role => Nuclides.Find(role) is not null)
            : [.. Sources(role => role is "X" or "Y" or "Z").OrderBy(source => source.Name.Role)];
        Species = _metals is null
            ? [.. _abundances.Select(source => Nuclides.Parse(source.Name.Role))]
            : [Nuclides.Parse("h1"), Nuclides.Parse("he4"), .. _metals.Species];
        string? problem =
            _metals is not null && string.Concat(_abundances.Select(source => source.Name.Role)) is not ("XY" or "XYZ")
                ? "--metals needs one column X and one column Y"
            : _abundances.Length > 0 ? Nuclides.Problem(Species)
            : header.Has("X") && header.Has("Y")
                ? "the file has X, Y and Z but no isotopes. Say what the metals are, as in --metals c12=0.5,o16=0.5"
            : "no column names a nuclide, such as c12. Give one composition for all rows, "
                + "as in --composition c12=0.5,o16=0.5, or name a column with --map c12=NAME";
        _ = problem is null ? 0 : throw Error(problem);
    }

    public Species[] Species { get; }

    public Composition? Shared { get; }

    public string[] KeptNames => [.. _kept.Select(column => _header.Names[column])];

    public RowProblem? Read(ReadOnlySpan<char> line, PointBlock block, int point)
    {
        List<Range> fields = _header.Splitter.Fields;
        bool closed = _header.Splitter.Split(line);
        while (fields.Count > _header.Names.Count && line[fields[^1]].IsWhiteSpace())
        {
            fields.RemoveAt(fields.Count - 1);
        }

        RowProblem? problem =
            !closed ? new(fields.Count, "a quote is not closed on this line")
            : fields.Count == _header.Names.Count ? null
            : new(
                Math.Min(fields.Count, _header.Names.Count),
                $"the row has {Wording.Count(fields.Count, "field")} and the header {_header.Names.Count}"
                    + (
                        fields.Count > _header.Names.Count && _header.Splitter.Separator == ','
                            ? "; if commas are also decimal marks, save the file with semicolons between fields"
                            : ""
                    )
            );
        for (int k = 0; k < _kept.Length; k++)
        {
            string text = _kept[k] < fields.Count ? FieldSplitter.Unquote(line[fields[_kept[k]]]) : "";
            problem ??=
                text.Length > InputLimits.KeptTextLength
                    ? new(_kept[k], $"the text is longer than the limit of {InputLimits.KeptTextLength} characters")
                    : null;
            block.Kept[k][point] = text.Length > InputLimits.KeptTextLength ? "" : PlainNumber(text);
        }

        return problem
            ?? ReadGiven(line, 0, out block.First[point])
            ?? ReadGiven(line, 1, out block.Second[point])
            ?? ReadAgreeing(line, _densityGuess, out block.DensityGuess[point])
            ?? ReadAgreeing(line, _temperatureGuess, out block.TemperatureGuess[point])
            ?? (Shared is null ? ReadFractions(line, block.FractionsOf(point)) : null);
    }

    private static Composition ReadComposition(InputText text, FractionOptions fractions, Action<string> warn)
    {
        var composition = Composition.Parse(text, fractions);
        foreach (string doubt in composition.Species.Select(Nuclides.Doubt).OfType<string>().Distinct())
        {
            warn(doubt);
        }

        return composition;
    }

    /// <summary>
    /// A number in Fortran's notation or with a decimal comma is rewritten so that any program reads it.
    /// Other text stays as it is.
    /// </summary>
    private string PlainNumber(string text) =>
        (text.Contains('.') || (text.Contains(',') && _header.Splitter.Separator != ','))
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
        && new NumberField(_header.Splitter.Separator).Read(text, out double value) is null
            ? NumberText.Exact(value)
            : text;

    private Source ToSource(int column, ColumnName name, Func<string, EosInputException> error)
    {
        string unit =
            name is { Role: "S", Scale: Scale.Linear, Unit: "" } && _header.DeclaredRows is not null
                ? Units.BoltzmannPerBaryon
                : name.Unit;
        return new(
            column,
            name,
            Units.Factor(name.Role, unit)
                ?? throw error(
                    $"the column {Wording.Quote(_header.Names[column])} has the unknown unit {Wording.Quote(unit)}. "
                        + $"Allowed for {name.Role}: {Units.Allowed(name.Role)}"
                )
        );
    }

    private int FindKept(ConfigNode name) =>
        _header.Names.FindIndex(header => TableHeader.IsCalled(header, name.Text)) is >= 0 and int column
            ? column
            : throw name.Error(Wording.Unknown("input column", name.Text, _header.Names));

    private RowProblem? ReadGiven(ReadOnlySpan<char> line, int position, out double value) =>
        ReadAgreeing(line, _pair[position], out value)
        ?? (_given.Problem(position, value) is { } problem ? new(_pair[position][0].Column, problem) : null);

    /// <summary>
    /// A file may hold a quantity twice, as T and logT. A lower-case t may also be a time, so they must agree.
    /// </summary>
    private RowProblem? ReadAgreeing(ReadOnlySpan<char> line, Source[] sources, out double value)
    {
        value = 0;
        for (int i = 0; i < sources.Length; i++)
        {
            if (ReadValue(line, sources[i], out double read) is { } problem)
            {
                return problem;
            }

            if (i > 0 && !(Math.Abs(read - value) <= Agreement * Math.Abs(value)))
            {
                return new(
                    sources[i].Column,
                    $"it gives {sources[i].Name.Role} = {NumberText.Brief(read)}, "
                        + $"and the column {Wording.Quote(_header.Names[sources[0].Column])} "
                        + $"gives {NumberText.Brief(value)}; "
                        + $"choose one with --map {sources[i].Name.Role}=NAME"
                );
            }

            value = i == 0 ? read : value;
        }

        return null;
    }

    private RowProblem? ReadValue(ReadOnlySpan<char> line, Source source, out double value)
    {
        string? problem = _numbers.Read(line[_header.Splitter.Fields[source.Column]], out value);
        value = source.Name.Unscaled(value) * source.Factor;
        return problem is null ? null : new(source.Column, problem);
    }

    private RowProblem? ReadFractions(ReadOnlySpan<char> line, Span<double> fractions)
    {
        if (ReadAgreeing(line, _neutrons, out double neutrons) is { } unreadable)
        {
            return unreadable;
        }

        if (neutrons is not (>= 0 and <= MaxNeutrons))
        {
            return new(
                _neutrons[0].Column,
                $"the fraction of free neutrons is {NumberText.Brief(neutrons)}; "
                    + "the model has none, so only 0 to 1e-10 can be left out"
            );
        }

        for (int j = 0; j < _abundances.Length; j++)
        {
            if (ReadValue(line, _abundances[j], out fractions[j]) is { } problem)
            {
                return problem;
            }

            if (!(fractions[j] >= 0 && double.IsFinite(fractions[j])))
            {
                return new(
                    _abundances[j].Column,
                    $"the fraction is {NumberText.Exact(fractions[j])}: it must be a number that is not negative"
                );
            }
        }

        double metals =
            _metals is null ? 0
            : _abundances.Length == 3 ? fractions[2]
            : Math.Max(1 - fractions[0] - fractions[1], 0);
        for (int j = 0; j < _metals?.Fractions.Count; j++)
        {
            fractions[2 + j] = metals * _metals.Fractions[j];
        }

        return
            Composition.Normalize(
                Species,
                fractions,
                (_anySum ? FractionOptions.AnySum : 0) | (_byNumber && _metals is null ? FractionOptions.ByNumber : 0)
            )
                is { } wrong
            ? new(null, wrong)
            : null;
    }

    private sealed record Source(int Column, ColumnName Name, double Factor);
}
