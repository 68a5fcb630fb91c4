using System.Text;
using Eos.Models;
using Eos.Plugins;

namespace Eos.Tests.Core;

/// <summary>A plugin that changes while the process runs.</summary>
public sealed class PluginReloadTests : IDisposable
{
    // The constants in the test plugin and in its library. The term's f is their product.
    private const double OwnFactor = 1.25;
    private const double LibraryFactor = 2.5;
    private const double FirstBuild = OwnFactor * LibraryFactor;

    private readonly Sandbox _sandbox = new();

    public PluginReloadTests()
    {
        _sandbox.Copy(Repository.OutputOf("Rebuilt"), "Rebuilt");
        _sandbox.Write("model.yaml", "extends: ideal\nplugins: [Rebuilt]\nterms: { rebuilt: on }\n");
    }

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("Rebuilt.dll", OwnFactor)]
    [InlineData("RebuiltLibrary.dll", LibraryFactor)]
    public void A_rebuilt_file_changes_later_models_and_not_open_ones(string file, double factor)
    {
        Model before = Open();
        OverwriteInPlace(file, factor, 2 * factor);
        Near.Relative(2 * FirstBuild, FreeEnergy(Open()), 1e-14);
        Near.Relative(FirstBuild, FreeEnergy(before), 1e-14);
    }

    [Fact]
    public void An_open_model_outlives_the_ruin_of_all_its_files()
    {
        Model model = Open();
        foreach (string file in Directory.GetFiles(_sandbox["Rebuilt"]))
        {
            File.WriteAllText(file, "");
        }

        Near.Relative(FirstBuild, FreeEnergy(model), 1e-14);
    }

    [Fact]
    public void A_catalog_that_is_kept_gives_later_models_the_new_build()
    {
        TermCatalog catalog = TermCatalog.Standard.With(_sandbox["Rebuilt"]);
        OverwriteInPlace("Rebuilt.dll", OwnFactor, 2 * OwnFactor);
        Near.Relative(2 * FirstBuild, FreeEnergy(Model.Parse("terms: { rebuilt: on }", catalog)), 1e-14);
    }

    [Fact]
    public void An_unchanged_plugin_is_loaded_once() => Assert.Same(Open().Terms[^1].Plugin, Open().Terms[^1].Plugin);

    [Theory]
    [InlineData("Rebuilt.dll", "it is not a .NET assembly")]
    [InlineData("RebuiltLibrary.dll", "its dependency RebuiltLibrary")]
    public void A_failed_load_is_forgotten(string file, string cause)
    {
        byte[] whole = File.ReadAllBytes(_sandbox[$"Rebuilt/{file}"]);
        _sandbox.Write($"Rebuilt/{file}", "half written");
        Assert.Contains(cause, Assert.Throws<EosInputException>(Open).Message, StringComparison.Ordinal);
        _sandbox.Write($"Rebuilt/{file}", whole);
        Near.Relative(FirstBuild, FreeEnergy(Open()), 1e-14);
    }

    [Fact]
    public void A_plugin_finds_the_native_library_beside_it()
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string library = Directory.GetFiles(runtime, "libSystem.Native.*").Single();
        File.Copy(library, _sandbox[$"Rebuilt/libmyfit{Path.GetExtension(library)}"]);
        Model model = Open().With("calls-c=on");
        Near.Relative(Environment.ProcessId, new Sample(model, "c12").Value("calls-c.f", 1e6, 1e7), 1e-14);
    }

    [Fact]
    public void A_changed_table_is_read_again()
    {
        string path = _sandbox["Reader/ReadsItsFolder.dll"];
        _sandbox.Copy(Repository.OutputOf("ReadsItsFolder"), "Reader");
        _sandbox.Write("Reader/table.txt", "1");
        Assert.Equal("1", Plugin.At(path).Terms[0].Citation);
        _sandbox.Write("Reader/table.txt", "22");
        Assert.Equal("22", Plugin.At(path).Terms[0].Citation);
    }

    [Fact]
    public void A_plugin_that_keeps_failing_is_loaded_once()
    {
        _sandbox.Copy(Repository.OutputOf("ReadsItsFolder"), "Reader");
        for (int i = 0; i < 3; i++)
        {
            Assert.NotNull(Plugin.At(_sandbox["Reader/ReadsItsFolder.dll"]).Problem);
        }

        Assert.Single(AppDomain.CurrentDomain.GetAssemblies(), assembly =>
            assembly.GetName().Name == "ReadsItsFolder"
            && assembly.Location.StartsWith(_sandbox.Folder, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_changed_native_library_asks_for_a_restart()
    {
        _sandbox.Write("Rebuilt/libtables.so", "first");
        Open();
        _sandbox.Write("Rebuilt/libtables.so", "the second");
        Assert.Contains("restart", Assert.Throws<EosInputException>(Open).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_that_reads_its_folder_is_tried_again_and_loaded_anew()
    {
        string path = _sandbox["Reader/ReadsItsFolder.dll"];
        _sandbox.Copy(Repository.OutputOf("ReadsItsFolder"), "Reader");
        Assert.Contains("table.txt", Plugin.At(path).Problem, StringComparison.Ordinal);
        _sandbox.Write("Reader/table.txt", "found");
        Assert.Equal("found in the first build", Plugin.At(path).Terms[0].Summary);
        Assert.Equal("found", Plugin.At(path).Terms[0].Citation);

        // As a build does, this removes the file before it writes the new one.
        byte[] rebuilt = Patched(path, Encoding.Unicode.GetBytes("first"), Encoding.Unicode.GetBytes("other"));
        File.Delete(path);
        File.WriteAllBytes(path, rebuilt);
        Assert.Equal("found in the other build", Plugin.At(path).Terms[0].Summary);
    }

    [Fact]
    public void A_copy_in_memory_reads_its_embedded_tables()
    {
        _sandbox.Copy(Repository.OutputOf("IdealElectrons"), "Copy");
        Plugin copy = Plugin.At(_sandbox["Copy/IdealElectrons.dll"]);
        File.WriteAllText(_sandbox["Copy/IdealElectrons.dll"], "");
        GC.Collect();

        Model ideal = Model.Load("ideal");
        double HeatCapacity(ModelTerm term) => Value(ideal.Only(term), "cv");
        Assert.Equal(HeatCapacity(ideal.Terms[0]), HeatCapacity(ModelTerm.WithDefaults(copy, copy.Terms[0])));
    }

    internal static double FreeEnergy(Model model) => Value(model, "rebuilt.f");

    internal static byte[] Patched(string path, byte[] old, byte[] replacement)
    {
        byte[] assembly = File.ReadAllBytes(path);
        replacement.CopyTo(assembly, assembly.AsSpan().IndexOf(old));
        return assembly;
    }

    private static double Value(Model model, string column)
    {
        EquationOfState eos = model.Bind("c12");
        double[] result = new double[1];
        eos.EvaluatePoint(eos.Select(column), 1e4, 1e8, [1], result);
        return result[0];
    }

    private Model Open() => Model.Load(_sandbox["model.yaml"]);

    private void OverwriteInPlace(string file, double old, double replacement)
    {
        string path = _sandbox[$"Rebuilt/{file}"];
        File.WriteAllBytes(path, Patched(path, BitConverter.GetBytes(old), BitConverter.GetBytes(replacement)));
    }
}
