using System.Text.RegularExpressions;
using Eos.Evaluation;

namespace Eos.Tests.Host;

public partial class DocsTests
{
    // These pages need packages or compilers, and the scripts that .ci/run calls follow them.
    private static readonly string[] RunByScripts =
    [
        "install.md",
        "plugins.md",
        "dotnet.md",
        "c.md",
        "fortran.md",
        "python.md",
    ];

    public static TheoryData<string> Pages =>
        [.. AllPages().Where(page => !RunByScripts.Contains(Path.GetFileName(page)) && Commands(page) != "")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_shown_runs(string page)
    {
        using var sandbox = new Sandbox();
        sandbox.Copy(Repository.PathOf("configs"), "configs");
        Assert.DoesNotContain("warning", sandbox.Shell(Commands(page)).Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(AllPages(), page => Assert.All(Link().Matches(File.ReadAllText(Repository.PathOf(page))), link =>
            {
                string target = Path.Combine(
                    Path.GetDirectoryName(Repository.PathOf(page))!,
                    link.Groups[1].Value is "" ? Path.GetFileName(page) : link.Groups[1].Value
                );
                Assert.True(Path.Exists(target), link.Value);
                Assert.True(
                    !link.Groups[2].Success
                        || File.ReadLines(target)
                            .Any(line => line.StartsWith('#') && Anchor(line) == link.Groups[2].Value),
                    link.Value
                );
            }));

    [Fact]
    public void Every_term_column_and_flag_is_documented()
    {
        string physics = File.ReadAllText(Repository.PathOf("docs/physics.md")),
            columns = File.ReadAllText(Repository.PathOf("docs/columns.md"));
        Assert.All(TermCatalog.Standard.Terms, term =>
            Assert.Contains(
                $"| `{term.Id}` | {term.Phase.ToString().ToLowerInvariant()} |",
                physics,
                StringComparison.Ordinal
            )
        );
        Assert.All(
            Quantities
                .Default(Model.Load("pc2010").Terms)
                .Select(quantity => quantity.Name)
                .Concat(FlagNames.All.Select(flag => flag.Name)),
            name => Assert.Contains($"`{name}`", columns, StringComparison.Ordinal)
        );
    }

    private static string[] AllPages() =>
        [
            "README.md",
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}"),
        ];

    private static string Commands(string page) =>
        string.Concat(
            ShellBlock()
                .Matches(File.ReadAllText(Repository.PathOf(page)))
                .Select(block => block.Groups[1].Value)
                .Where(block => $"\n{block}".Contains("\neos ", StringComparison.Ordinal))
        );

    private static string Anchor(string heading) =>
        string.Concat(
            heading
                .TrimStart('#', ' ')
                .ToLowerInvariant()
                .Replace(' ', '-')
                .Where(c => char.IsLetterOrDigit(c) || c == '-')
        );

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"\]\(([^)#:]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}
