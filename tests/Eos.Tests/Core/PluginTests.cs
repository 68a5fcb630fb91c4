using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Eos.Tests.Core;

public sealed class PluginTests : IDisposable
{
    private const string Point = "--rho 1e6 --temperature 1e7 --composition c12";
    private static readonly string Faulty = $"--plugins '{Repository.OutputOf("Faulty")}'";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Nothing_references_a_plugin()
    {
        string[] plugins =
        [
            .. Directory.GetDirectories(Repository.PathOf("plugins")).Select(folder => Path.GetFileName(folder)),
        ];
        Assert.Equal(plugins.Order(), TermCatalog.Standard.Plugins.Select(plugin => plugin.Name).Order());

        string[] assemblies =
        [
            typeof(Model).Assembly.Location,
            typeof(Dispatcher).Assembly.Location,
            .. TermCatalog.Standard.Plugins.Select(plugin => plugin.Path),
        ];
        foreach (string path in assemblies)
        {
            using var file = new PEReader(File.OpenRead(path));
            Assert.Empty(References(file.GetMetadataReader()).Intersect(plugins));
        }
    }

    [Fact]
    public void A_missing_or_broken_plugin_stops_only_the_models_that_need_it()
    {
        foreach (string file in Directory.GetFiles(Repository.OutputOf("Eos.Host")))
        {
            File.Copy(file, _sandbox[Path.GetFileName(file)]);
        }

        _sandbox.Copy(Path.Combine(Repository.OutputOf("Eos.Host"), "plugins"), "plugins");
        _sandbox.Copy(Path.Combine(Repository.OutputOf("Eos.Host"), "models"), "models");
        Directory.Delete(_sandbox["plugins/ExchangeIIT"], recursive: true);
        _sandbox.Write("plugins/Radiation/Radiation.dll", "not an assembly");

        Outcome needsIt = _sandbox.Shell($"./eos point {Point}");
        Outcome doesWithout = _sandbox.Shell($"./eos point {Point} --model ideal").Succeeded();

        needsIt.Failed(2, "unknown term 'exchange-iit'", $"Folders searched for plugins: {_sandbox["plugins"]}");
        Assert.Contains("Radiation.dll) could not be loaded", doesWithout.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Plugins_are_found_from_a_model_file_and_from_the_environment()
    {
        _sandbox.Copy(Repository.OutputOf("Faulty"), "project/mine");
        _sandbox.Write("project/model.yaml", "plugins: [mine]\nterms: { undeclared-jump: on }\n");
        _sandbox.Run($"point {Point} --model @/project/model.yaml").Succeeded();

        Outcome terms = _sandbox.Shell("EOS_PLUGIN_PATH=project eos terms").Succeeded();
        Assert.Contains("undeclared-jump", terms.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_runs_on_its_own_version_of_a_library_and_is_named_when_that_is_missing()
    {
        Outcome terms = _sandbox.Run($"terms --plugins '{Repository.OutputOf("OwnDependency")}'").Succeeded();
        Assert.Contains("Runs on YamlDotNet 16", terms.Output, StringComparison.Ordinal);

        _sandbox.Write("Lacking/Lacking.dll", Patched("OwnDependency", "YamlDotNet\0"u8, "YamlDotNot\0"u8));
        _sandbox
            .Run($"point {Point} --plugins @/Lacking --set own-dependency=on")
            .Failed(2, "the plugin Lacking", "dependency YamlDotNot");
    }

    [Fact]
    public void A_plugin_built_for_a_newer_contract_is_named()
    {
        byte[] assembly = File.ReadAllBytes(Path.Combine(Repository.OutputOf("Faulty"), "Faulty.dll"));
        using (var file = new PEReader([.. assembly]))
        {
            MetadataReader metadata = file.GetMetadataReader();
            int row = References(metadata).IndexOf("Eos.Abstractions");
            Assert.True(row >= 0);
            int tableStart =
                file.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef);
            int rowStart = tableStart + row * metadata.GetTableRowSize(TableIndex.AssemblyRef);

            // A reference's row starts with its major version.
            assembly[rowStart] = 99;
        }

        _sandbox.Write("Future/Future.dll", assembly);
        _sandbox
            .Run($"point {Point} --plugins @/Future --set throwing=on")
            .Failed(2, "the plugin Future", "built for Eos.Abstractions 99");
    }

    [Fact]
    public void Two_terms_with_one_id_name_both_plugins()
    {
        byte[] radiation = File.ReadAllBytes(Path.Combine(Repository.OutputOf("Radiation"), "Radiation.dll"));
        _sandbox.Write("Twin/Twin.dll", radiation);
        _sandbox
            .Run($"point {Point} --plugins @/Twin --model skye2021")
            .Failed(2, "two terms have the id 'radiation'", "Radiation (", "Twin (");
    }

    [Theory]
    [InlineData("throwing", "threw InvalidOperationException (too strongly coupled) at rho = 1e6 g/cm³, T = 1e5 K")]
    [InlineData("nan-region", "is not finite at rho = 1e6 g/cm³, T = 1e9 K")]
    public void A_failing_term_is_named_with_its_point(string id, string message) =>
        _sandbox
            .Run($"table --rho 1e6 --temperature 1e7,1e9,1e5,1e7 --composition c12 {Faulty} --set {id}=on")
            .Failed(1, $"the term {id} of the plugin Faulty {message}");

    private static byte[] Patched(string plugin, ReadOnlySpan<byte> old, ReadOnlySpan<byte> replacement)
    {
        byte[] assembly = File.ReadAllBytes(Path.Combine(Repository.OutputOf(plugin), $"{plugin}.dll"));
        replacement.CopyTo(assembly.AsSpan(assembly.AsSpan().IndexOf(old)));
        return assembly;
    }

    private static List<string> References(MetadataReader metadata)
    {
        List<string> names = [];
        foreach (AssemblyReferenceHandle reference in metadata.AssemblyReferences)
        {
            names.Add(metadata.GetString(metadata.GetAssemblyReference(reference).Name));
        }

        return names;
    }
}
