using System.Globalization;
using Eos.Common.Text;
using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>What MESA's files share. The names are those of its profile_columns.list.</summary>
internal static class MesaText
{
    /// <summary>What a zone's column of this name holds.</summary>
    public static Meaning? MeaningOf(string name) =>
        name switch
        {
            "u" or "v" => new(Roles.Velocity),
            "entropy" => new(Roles.Entropy, Unit: Units.BoltzmannPerBaryon),
            "x" => new(Roles.Hydrogen),
            "y" => new(Roles.Helium),
            "z" => new(Roles.Metals),
            "log_x" => new(Roles.Hydrogen, Scale.Log10),
            "log_y" => new(Roles.Helium, Scale.Log10),
            "log_z" => new(Roles.Metals, Scale.Log10),
            _ => UsualNames.IfCertain(name),
        };

    /// <summary>Whether this is the line 1 2 3 … that MESA writes above a line of names.</summary>
    public static bool IsCounting(Line line) =>
        line.Words() is [_, _, ..] words
        && words.Index().All(word => word.Item == (word.Index + 1).ToString(CultureInfo.InvariantCulture));

    /// <summary>Whether this is a line of names. A row, and the values of the preamble, hold numbers.</summary>
    public static bool IsNames(Line line) =>
        line.IsContent && line.Words() is [_, _, ..] words && !words.Any(word => NumberText.TryParse(word, out _));
}
