namespace Eos.Tests.Support;

/// <summary>Paths in the checkout.</summary>
internal static class Repository
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A project's build output, in the configuration that this program was built in.</summary>
    public static string OutputOf(string project) =>
        PathOf($"artifacts/bin/{project}/{new DirectoryInfo(AppContext.BaseDirectory).Name}");

    private static string FindRoot(string folder)
    {
        if (File.Exists(Path.Combine(folder, "Eos.slnx")))
        {
            return folder;
        }

        string? parent = Path.GetDirectoryName(folder);
        if (parent is null)
        {
            throw new DirectoryNotFoundException("This program runs from inside the checkout.");
        }

        return FindRoot(parent);
    }
}
