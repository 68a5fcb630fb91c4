namespace Eos.Tests.Plugins;

/// <summary>A dependency of the plugin ReadsItsFolder, which looks for files beside itself too.</summary>
public static class Library
{
    /// <summary>The folder that it was loaded from.</summary>
    public static string Folder => Path.GetDirectoryName(typeof(Library).Assembly.Location)!;
}
