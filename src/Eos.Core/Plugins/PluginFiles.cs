namespace Eos.Plugins;

/// <summary>The size and time of each file of a plugin, which tell one build from the next.</summary>
/// <param name="Managed">Those of the plugin, the assemblies beside it and its data.</param>
/// <param name="Native">Those of its native libraries.</param>
internal sealed record PluginFiles(string Managed, string Native)
{
    public static PluginFiles Of(string pluginPath)
    {
        List<string> managed = [];
        List<string> native = [];
        foreach (string file in FilesBeside(pluginPath))
        {
            string name = Path.GetFileName(file);
            bool isNative =
                Path.GetExtension(name) is ".so" or ".dylib" || name.Contains(".so.", StringComparison.Ordinal);
            (isNative ? native : managed).Add(Stamp(file));
        }

        return new(string.Join('\n', managed), string.Join('\n', native));
    }

    /// <summary>Whether a native library of an earlier build has since been changed or removed.</summary>
    public bool ReplacesNativeLibraryOf(PluginFiles earlier) =>
        earlier.Native != "" && earlier.Native.Split('\n').Except(Native.Split('\n')).Any();

    private static List<string> FilesBeside(string pluginPath)
    {
        string folder = Path.GetDirectoryName(pluginPath)!;
        List<string> files = [.. Directory.GetFiles(folder)];

        // A build puts here what depends on the platform.
        string runtimes = Path.Combine(folder, "runtimes");
        if (Directory.Exists(runtimes))
        {
            files.AddRange(Directory.GetFiles(runtimes, "*", SearchOption.AllDirectories));
        }

        files.Sort(StringComparer.Ordinal);
        return files;
    }

    private static string Stamp(string path)
    {
        // A link stays as it is when its target is rebuilt.
        var file = (FileInfo?)File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path);
        return file.Exists ? $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}" : path;
    }
}
