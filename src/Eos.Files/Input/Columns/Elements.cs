namespace Eos.Files.Input.Columns;

/// <summary>The elements by their English names, as far as stellar networks spell them out.</summary>
internal static class Elements
{
    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["hydrogen"] = "h",
        ["helium"] = "he",
        ["lithium"] = "li",
        ["beryllium"] = "be",
        ["boron"] = "b",
        ["carbon"] = "c",
        ["nitrogen"] = "n",
        ["oxygen"] = "o",
        ["fluorine"] = "f",
        ["neon"] = "ne",
        ["sodium"] = "na",
        ["magnesium"] = "mg",
        ["aluminium"] = "al",
        ["aluminum"] = "al",
        ["silicon"] = "si",
        ["phosphorus"] = "p",
        ["sulfur"] = "s",
        ["sulphur"] = "s",
        ["chlorine"] = "cl",
        ["argon"] = "ar",
        ["potassium"] = "k",
        ["calcium"] = "ca",
        ["scandium"] = "sc",
        ["titanium"] = "ti",
        ["vanadium"] = "v",
        ["chromium"] = "cr",
        ["manganese"] = "mn",
        ["iron"] = "fe",
        ["cobalt"] = "co",
        ["nickel"] = "ni",
        ["copper"] = "cu",
        ["zinc"] = "zn",
        ["gallium"] = "ga",
        ["germanium"] = "ge",
        ["arsenic"] = "as",
        ["selenium"] = "se",
        ["bromine"] = "br",
        ["krypton"] = "kr",
    };

    /// <summary>The symbol of the element of this name, both in lower case; or null.</summary>
    public static string? SymbolOf(string name) => Symbols.GetValueOrDefault(name);

    public static bool IsSymbol(string text) => Symbols.ContainsValue(text);
}
