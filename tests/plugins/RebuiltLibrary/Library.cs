namespace Eos.Tests.Plugins;

/// <summary>A dependency of the plugin Rebuilt, with a dependency of its own.</summary>
public static class Library
{
    /// <summary>A number that tests change in the built file. The distance is 1.</summary>
    public static double Factor() => 2.5 * Fastenshtein.Levenshtein.Distance("a", "b");
}
