using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Eos.Tests.Host;

/// <summary>The front ends stand on the libraries' public API, and references point one way.</summary>
public class ReferenceDirectionTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Eos.Abstractions"] = [],
        ["Eos.Core"] = ["Eos.Abstractions"],
        ["Eos.Files"] = ["Eos.Abstractions", "Eos.Core"],
        ["Eos.Plots"] = ["Eos.Abstractions", "Eos.Core", "Eos.Files"],
        ["Eos.Host"] = ["Eos.Abstractions", "Eos.Core", "Eos.Files", "Eos.Plots"],
        ["Eos.Native"] = ["Eos.Abstractions", "Eos.Core", "Eos.Files"],
    };

    // Each of these belongs to one project, so that whoever does not need it does not get it.
    private static readonly Dictionary<string, string> OwnerOfLibrary = new()
    {
        ["ScottPlot"] = "Eos.Plots",
        ["SkiaSharp"] = "Eos.Plots",
        ["PureHDF"] = "Eos.Files",
        ["System.CommandLine"] = "Eos.Host",
        ["System.Console"] = "Eos.Host",
    };

    // Each project that needs these compiles its own internal copy.
    private static readonly string[] SharedSources = ["src/Common", "src/Platform", "eng"];

    private static readonly ConcurrentDictionary<string, JsonNode> Evaluated = new();

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Repository.PathOf("src"), "Eos.*").Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_references_only_those_below_it(string project)
    {
        string[] used = [.. Built(project).GetReferencedAssemblies().Select(reference => reference.Name!)];

        IEnumerable<string> ours = used.Where(name => name.StartsWith("Eos", StringComparison.OrdinalIgnoreCase));
        Assert.Empty(ours.Except(MayReference[project]));
        Assert.DoesNotContain(used, name => OwnerOfLibrary.GetValueOrDefault(name, project) != project);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Only_Core_sees_the_internals_of_another_project(string project)
    {
        string[] allowed =
            project == "Eos.Abstractions"
                ? ["Eos.Tests", "Eos.Benchmarks", "Eos.Core"]
                : ["Eos.Tests", "Eos.Benchmarks"];

        IEnumerable<string> friends = Built(project)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);

        Assert.Empty(friends.Except(allowed));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_compiles_no_file_of_another(string project)
    {
        string[] folders =
        [
            .. SharedSources
                .Append($"src/{project}")
                .Select(folder => Path.GetFullPath(Repository.PathOf($"{folder}/"))),
        ];
        bool IsAllowed(string file) => folders.Any(folder => file.StartsWith(folder, StringComparison.Ordinal));

        string[] files = [.. Items(project, "Compile").Select(item => (string)item["FullPath"]!)];

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, file => !IsAllowed(file));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_diagram_shows_its_references(string project)
    {
        IEnumerable<string> expected =
            from reference in Items(project, "ProjectReference")
            where (string?)reference["ReferenceOutputAssembly"] != "false"
            select $"{project} --> {(string?)reference["Filename"]}";

        IEnumerable<string> drawn = File.ReadLines(Repository.PathOf("docs/architecture.md"))
            .Select(line => line.Trim())
            .Where(line => line.StartsWith($"{project} -->", StringComparison.Ordinal));

        Assert.Equal(expected.Order(), drawn.Order());
    }

    /// <summary>A project's items as MSBuild finds them, so with those of every file that it imports.</summary>
    private static IEnumerable<JsonNode> Items(string project, string kind) =>
        Evaluated.GetOrAdd(project, Evaluate)["Items"]![kind]!.AsArray().OfType<JsonNode>();

    private static JsonNode Evaluate(string project)
    {
        using var sandbox = new Sandbox();
        string file = Repository.PathOf($"src/{project}/{project}.csproj");
        Outcome outcome = Sandbox.Finish(sandbox.Start("dotnet", "msbuild", file, "-getItem:Compile,ProjectReference"));
        return JsonNode.Parse(outcome.Succeeded().Output)!;
    }

    private static Assembly Built(string project)
    {
        string name = project == "Eos.Host" ? "eos" : project;
        return Assembly.LoadFile(Path.Combine(Repository.OutputOf(project), $"{name}.dll"));
    }
}
