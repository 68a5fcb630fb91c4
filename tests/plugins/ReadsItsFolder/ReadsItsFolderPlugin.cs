using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>Reads a file that lies beside it, as a plugin with tables would.</summary>
public sealed class ReadsItsFolderPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        string folder = Path.GetDirectoryName(typeof(ReadsItsFolderPlugin).Assembly.Location)!;
        services.AddSingleton(
            new TermDescription
            {
                Id = "reads-its-folder",
                Phase = TermPhase.Both,
                Summary = $"{File.ReadAllText(Path.Combine(folder, "table.txt"))} in the first build",
                Citation = File.ReadAllText(Path.Combine(Library.Folder, "table.txt")),
                Create = (_, _) => throw new NotSupportedException("this term only describes itself"),
            }
        );
    }
}
