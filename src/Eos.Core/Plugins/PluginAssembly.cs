using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;

namespace Eos.Plugins;

/// <summary>Loads one build of a plugin, with its dependencies, apart from every other.</summary>
internal static class PluginAssembly
{
    private static readonly Dictionary<string, int> TimesMapped = [];

    /// <summary>
    /// A plugin runs from a copy in memory, since a file that is overwritten while it is mapped corrupts the process.
    /// A standard one is mapped, which starts sooner, and so is one that looks for files or native libraries beside
    /// itself.
    /// </summary>
    public static Assembly Load(string path, bool isStandard, bool hasNativeLibraries)
    {
        // Only the contract is shared, so a plugin may bring any other library in any version.
        // The builder is used directly: PluginLoader would parse the host's runtimeconfig.json for every plugin.
        AssemblyLoadContext context = new AssemblyLoadContextBuilder()
            .SetMainAssemblyPath(path)
            .PreferDefaultLoadContextAssembly(typeof(IEosPlugin).Assembly.GetName())
            .PreloadAssembliesIntoMemory()
            .Build();
        Assembly assembly = isStandard || hasNativeLibraries ? Map(path, context) : Copy(path, context);
        CheckContract(assembly);
        LoadDependencies(assembly, context, Path.GetDirectoryName(path)!, mapAll: hasNativeLibraries);
        return assembly;
    }

    private static Assembly Copy(string path, AssemblyLoadContext context)
    {
        byte[] image = File.ReadAllBytes(path);
        if (AsksForALocation(image))
        {
            return Map(path, context);
        }

        string symbolsPath = Path.ChangeExtension(path, ".pdb");
        using Stream? symbols = File.Exists(symbolsPath) ? File.OpenRead(symbolsPath) : null;
        using var copy = new MemoryStream(image);
        return context.LoadFromStream(copy, symbols);
    }

    /// <summary>A copy in memory has no Assembly.Location, by which code would find the tables beside it.</summary>
    private static bool AsksForALocation(byte[] image) => image.AsSpan().IndexOf("get_Location\0"u8) >= 0;

    private static Assembly Map(string path, AssemblyLoadContext context)
    {
        // The runtime answers a path that it has seen with the old image, so each load spells it anew: a/./b.dll.
        string folder = Path.GetDirectoryName(path)!;
        lock (TimesMapped)
        {
            int times = TimesMapped.GetValueOrDefault(path);
            TimesMapped[path] = times + 1;
            for (int i = 0; i < times; i++)
            {
                folder = Path.Combine(folder, ".");
            }
        }

        return context.LoadFromAssemblyPath(Path.Combine(folder, Path.GetFileName(path)));
    }

    private static void CheckContract(Assembly plugin)
    {
        AssemblyName contract = typeof(IEosPlugin).Assembly.GetName();
        AssemblyName? needed = Array.Find(plugin.GetReferencedAssemblies(), each => each.Name == contract.Name);
        if (needed is not null && needed.Version > contract.Version)
        {
            throw new EosException(
                $"it was built for {contract.Name} {needed.Version?.ToString(3)}, "
                    + $"and this is {contract.Version?.ToString(3)}; update Eos or rebuild the plugin"
            );
        }
    }

    /// <summary>Left to its first use, a dependency might be missing in mid-run, or be that of a later build.</summary>
    private static void LoadDependencies(Assembly plugin, AssemblyLoadContext context, string folder, bool mapAll)
    {
        List<Assembly> own = [plugin];
        for (int i = 0; i < own.Count; i++)
        {
            foreach (AssemblyName reference in own[i].GetReferencedAssemblies())
            {
                // A library may refer to others that it never uses, so only the plugin's own must be there.
                bool isRequired = own[i] == plugin && !reference.Name!.StartsWith("System.", StringComparison.Ordinal);
                string file = Path.Combine(folder, $"{reference.Name}.dll");
                if (!isRequired && !File.Exists(file))
                {
                    continue;
                }

                Assembly dependency = LoadDependency(reference, file, context, mapAll);
                if (AssemblyLoadContext.GetLoadContext(dependency) == context && !own.Contains(dependency))
                {
                    own.Add(dependency);
                }
            }
        }
    }

    /// <summary>Whether it is the contract or one of the contract's own references, which come from Eos.</summary>
    private static bool IsShared(AssemblyName reference)
    {
        Assembly contract = typeof(IEosPlugin).Assembly;
        return contract.GetReferencedAssemblies().Append(contract.GetName()).Any(name => name.Name == reference.Name);
    }

    private static Assembly LoadDependency(AssemblyName reference, string file, AssemblyLoadContext context, bool map)
    {
        try
        {
            bool isLoaded = context.Assemblies.Any(assembly => assembly.GetName().Name == reference.Name);
            bool isOwn = File.Exists(file) && !IsShared(reference);
            if (!isLoaded && isOwn && (map || AsksForALocation(File.ReadAllBytes(file))))
            {
                return Map(file, context);
            }

            return context.LoadFromAssemblyName(reference);
        }
        catch (IOException)
        {
            throw new EosException($"its dependency {reference.Name} {reference.Version} is missing from its folder");
        }
        catch (BadImageFormatException)
        {
            throw new EosException($"its dependency {reference.Name} is not a .NET assembly");
        }
    }
}
