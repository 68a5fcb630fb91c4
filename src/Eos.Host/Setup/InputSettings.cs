using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Plots;
using Eos.Inversion;

namespace Eos.Host.Setup;

/// <summary>The input file that a run's settings ask for.</summary>
internal static class InputSettings
{
    public static InputFile Open(ConfigNode input, Settings settings, Terminal terminal, bool densityOnly = false)
    {
        string[] coordinates = [.. PointSettings.Coordinates.Select(coordinate => coordinate.Key)];
        settings.Forbid("has no use beside 'input', which gives the points", coordinates);
        StarCoordinates.Keep(settings);
        var recorded = RecordedInput.Of(settings);
        var options = new InputOptions
        {
            KeepGoing = settings.IsOn("keep-going"),
            DensityOnly = densityOnly,

            // A repeated table may bring a pair and a guess, which melting and freezing have no use for.
            Given = densityOnly ? Given.RhoT : ReadGiven(settings),
            Guess = !densityOnly && settings.IsOn("guess"),
            Map = [.. settings.Each("map").Select(map => map.ToInput())],
            Keep = [.. settings.Each("keep").Select(name => name.ToInput())],
            Composition = settings["composition"]?.ToInput(),
            Metals = settings["metals"]?.ToInput(),
            Fractions = PointSettings.Fractions(settings),
            OnNote = terminal.Note,
            OnWarning = terminal.Warn,
            OnFingerprint = found => recorded?.RequireSame(found),
        };

        recorded?.RequireExisting();
        if (recorded is null && settings.RepeatedResult is { } result)
        {
            terminal.Warn(
                $"{result}: it has no hash of its input, "
                    + $"so {Wording.Quote(input.Text)} is taken to be the same without a check"
            );
        }

        return input.Text == OutputSet.StandardStream
            ? InputFile.FromStream(terminal.OpenInput(), "standard input", options)
            : InputFile.Open(input.Path, options);
    }

    private static Given ReadGiven(Settings settings)
    {
        if (settings["given"] is not { } given)
        {
            return Given.RhoT;
        }

        string pair = string.Join(',', given.CommaList.Select(name => name.Text));
        return given.Blame(() => GivenPairs.Parse(pair));
    }
}
