namespace Eos.Files.Input.Columns;

/// <summary>The parts of a name in a header.</summary>
internal static class HeaderName
{
    /// <summary>The words that make a name a logarithm, the longer before the shorter.</summary>
    public static readonly (string Prefix, Scale Scale)[] Logarithms =
    [
        ("log10", Scale.Log10),
        ("log", Scale.Log10),
        ("lg", Scale.Log10),
        ("ln", Scale.Ln),
    ];

    /// <summary>Splits "rho [g/cm^3]" or "T (K)". The brackets of "log(T)" and "[Density]" hold no unit.</summary>
    public static (string Name, string Unit) Split(string header)
    {
        header = WithoutBrackets(header.Trim());
        int open = IndexOfBracket(header, 0);
        if (open > 0 && IsLogarithm(header[..open].Trim()))
        {
            open = IndexOfBracket(header, open + 1);
        }

        // In "rho/(g/cm3)" the stroke has begun the unit.
        bool hasUnit = open > 0 && header[^1] is ']' or ')' && !header.AsSpan(0, open).Contains('/');
        return hasUnit ? (header[..open].Trim(), header[(open + 1)..^1].Trim()) : (header, "");
    }

    /// <summary>Users may name a column with its unit or without.</summary>
    public static bool IsCalled(string header, string name) => header == name || Split(header).Name == name;

    /// <summary>The scale that the start of a name suggests, and the rest of the name.</summary>
    public static (string Name, Scale Scale) WithoutLogarithm(string name)
    {
        foreach ((string prefix, Scale scale) in Logarithms)
        {
            if (name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            {
                return (name[prefix.Length..].TrimStart(' ', '_'), scale);
            }
        }

        return (name, Scale.Linear);
    }

    /// <summary>What stands before a quantity on this scale, in <c>--map</c>.</summary>
    public static string PrefixOf(Scale scale) =>
        scale switch
        {
            Scale.Log10 => "log",
            Scale.Ln => "ln",
            _ => "",
        };

    private static string WithoutBrackets(string header) =>
        header is ['[', .. var inner, ']'] && !inner.Contains('[') ? inner.Trim() : header;

    private static bool IsLogarithm(string word) =>
        Logarithms.Any(logarithm => word.Equals(logarithm.Prefix, StringComparison.OrdinalIgnoreCase));

    private static int IndexOfBracket(string header, int from) => header.IndexOfAny(['[', '('], from);
}
