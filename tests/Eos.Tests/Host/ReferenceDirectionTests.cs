using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Eos.Tests.Host;

/// <summary>The front ends stand on the libraries' public API, and references point one way.</summary>
public class ReferenceDirectionTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Eos.Abstractions"] = [],
        ["Eos.Core"] = ["Eos.Abstractions"],
        ["Eos.Files"] = ["Eos.Abstractions", "Eos.Core"],
        ["Eos.Plots"] = ["Eos.Abstractions", "Eos.Core"],
        ["Eos.Host"] = ["Eos.Abstractions", "Eos.Core", "Eos.Files", "Eos.Plots"],
        ["Eos.Native"] = ["Eos.Abstractions", "Eos.Core"],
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
        XDocument file = XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj"));

        Assert.Empty(file.Descendants("Compile"));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_diagram_shows_its_references(string project)
    {
        XDocument file = XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj"));
        IEnumerable<string> expected =
            from reference in file.Descendants("ProjectReference")
            where reference.Attribute("ReferenceOutputAssembly") is null
            select $"{project} --> {Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value)}";

        IEnumerable<string> drawn = File.ReadLines(Repository.PathOf("docs/architecture.md"))
            .Select(line => line.Trim())
            .Where(line => line.StartsWith($"{project} -->", StringComparison.Ordinal));

        Assert.Equal(expected.Order(), drawn.Order());
    }

    private static Assembly Built(string project)
    {
        string name = project == "Eos.Host" ? "eos" : project;
        return Assembly.LoadFile(Path.Combine(Repository.OutputOf(project), $"{name}.dll"));
    }
}
