using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files;
using Eos.Host.Cli;

namespace Eos.Host.Output;

/// <summary>How an output comes by its format: from the setting 'format', or from its extension.</summary>
internal static class TableFormat
{
    public static ResultFormat? AskedFor(Settings settings)
    {
        if (settings["format"] is not { } format)
        {
            return null;
        }

        return Enum.Parse<ResultFormat>(format.OneOf("format", Setting.Formats), ignoreCase: true);
    }

    public static ResultFormat OfFile(ConfigNode file, ResultFormat? askedFor)
    {
        if (ResultFile.Extensions.TryGetValue(Path.GetExtension(file.Text), out ResultFormat named))
        {
            if (askedFor is { } asked && asked != named)
            {
                throw file.Error($"its extension says {NameOf(named)} and 'format' says {NameOf(asked)}; drop one");
            }

            return named;
        }

        if (askedFor is null)
        {
            string extensions = string.Join(", ", ResultFile.Extensions.Keys);
            throw file.Error(
                $"{Wording.Quote(file.Text)} has none of the extensions {extensions}; use one, or give --format"
            );
        }

        return askedFor.Value;
    }

    private static string NameOf(ResultFormat format) => format.ToString().ToLowerInvariant();
}
