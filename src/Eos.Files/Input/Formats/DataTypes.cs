using System.Text.RegularExpressions;

namespace Eos.Files.Input.Formats;

/// <summary>The types of columns, as IPAC and numpy name them in a row under the header.</summary>
internal static partial class DataTypes
{
    public static bool IsName(string word) => Name().IsMatch(word);

    [GeneratedRegex(@"^((u?int|float|str|bytes)[0-9]*|double|real|long|char|date|bool|object|[idrlcf])\z")]
    private static partial Regex Name();
}
