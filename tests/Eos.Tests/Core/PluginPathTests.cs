namespace Eos.Tests.Core;

/// <summary>These change the environment of the whole process, so no other test runs beside them.</summary>
[CollectionDefinition(nameof(PluginPathTests), DisableParallelization = true)]
[Collection(nameof(PluginPathTests))]
public sealed class PluginPathTests : IDisposable
{
    private readonly Sandbox _sandbox = new();
    private readonly string? _pathBefore = Environment.GetEnvironmentVariable(TermCatalog.PathVariable);

    public void Dispose()
    {
        Environment.SetEnvironmentVariable(TermCatalog.PathVariable, _pathBefore);
        _sandbox.Dispose();
    }

    [Fact]
    public void A_plugin_on_the_path_is_loaded_anew_once_it_is_rebuilt()
    {
        _sandbox.Copy(Repository.OutputOf("Rebuilt"), "Rebuilt");
        Environment.SetEnvironmentVariable(TermCatalog.PathVariable, _sandbox.Folder);
        double before = PluginReloadTests.FreeEnergy(Model.Load("ideal").With("rebuilt=on"));

        string path = _sandbox["Rebuilt/Rebuilt.dll"];
        byte[] rebuilt = PluginReloadTests.Patched(path, BitConverter.GetBytes(1.25), BitConverter.GetBytes(2.5));
        File.WriteAllBytes(path, rebuilt);
        Near.Relative(2 * before, PluginReloadTests.FreeEnergy(Model.Load("ideal").With("rebuilt=on")), 1e-14);
    }
}
