using Eos.Files;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;

namespace Eos.Native.Tables;

/// <summary>A star or a table, which each calculation reads anew.</summary>
internal sealed class FilePoints : IPoints
{
    private static readonly string[] Keys =
    [
        "given",
        "map",
        "keep",
        "composition",
        "metals",
        "guess",
        "keep-going",
        "number-fractions",
        "normalize",
    ];

    private readonly string _path;
    private readonly ILookup<string, string> _options;

    /// <param name="path">The file.</param>
    /// <param name="options">The command's flags, as <c>keep=mass</c> or <c>keep-going</c>.</param>
    public FilePoints(string path, string[] options)
    {
        _path = Path.GetFullPath(path == "" ? throw new EosInputException("the path is empty") : path);
        _options = options.Select(option => option.Split('=', 2)).ToLookup(parts => parts[0], ValueOf);
        if (_options.FirstOrDefault(option => !Keys.Contains(option.Key)) is { } unknown)
        {
            throw new EosInputException($"unknown option '{unknown.Key}'. Allowed: {string.Join(", ", Keys)}");
        }

        // A fault of the header shows now. Only a table needs more than densities, and it will say so.
        ((IDisposable)Open(densityOnly: One("given") is null)).Dispose();
    }

    public PointSource Open(bool densityOnly)
    {
        FractionOptions byNumber = IsOn("number-fractions") ? FractionOptions.ByNumber : FractionOptions.None;
        FractionOptions anySum = IsOn("normalize") ? FractionOptions.AnySum : FractionOptions.None;
        var options = new InputOptions
        {
            DensityOnly = densityOnly,
            Given = !densityOnly && One("given") is { } pair ? GivenPairs.Parse(pair.Text) : Given.RhoT,
            Guess = !densityOnly && IsOn("guess"),
            KeepGoing = IsOn("keep-going"),
            Map = [.. _options["map"].Select(text => new InputText(text))],
            Keep = [.. _options["keep"].Select(text => new InputText(text))],
            Composition = One("composition"),
            Metals = One("metals"),
            Fractions = byNumber | anySum,
        };
        return InputFile.Open(_path, options);
    }

    private static string ValueOf(string[] parts) => parts.Length > 1 ? parts[1] : "";

    private InputText? One(string key) =>
        _options[key].ToArray() switch
        {
            [] => null,
            [string value] => new InputText(value),
            _ => throw new EosInputException($"the option '{key}' is given twice"),
        };

    private bool IsOn(string key) =>
        One(key)?.Text switch
        {
            null => false,
            "" => true,
            _ => throw new EosInputException($"the option '{key}' takes no value"),
        };
}
