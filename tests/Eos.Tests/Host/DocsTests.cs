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
    public void Every_link_leads_somewhere()
    {
        int links = 0;
        foreach (string page in AllPages())
        {
            string path = Repository.PathOf(page);
            foreach (Match link in Link().Matches(File.ReadAllText(path)))
            {
                AssertLeadsSomewhere(link, path);
                links++;
            }
        }

        Assert.NotEqual(0, links);
    }

    [Fact]
    public void Every_term_column_and_flag_is_documented()
    {
        string physics = File.ReadAllText(Repository.PathOf("docs/physics.md"));
        Assert.NotEmpty(TermCatalog.Standard.Terms);
        foreach (TermDescription term in TermCatalog.Standard.Terms)
        {
            string phase = term.Phase.ToString().ToLowerInvariant();
            Assert.Contains($"| `{term.Id}` | {phase} |", physics, StringComparison.Ordinal);
        }

        string page = File.ReadAllText(Repository.PathOf("docs/columns.md"));
        IEnumerable<string> columns = Quantities
            .Default(Model.Load("pc2010").Terms)
            .Concat(Quantities.OnRequest)
            .Select(quantity => quantity.Name);
        IEnumerable<string> flags = FlagNames.All.Select(flag => flag.Name);
        Assert.All(columns.Concat(flags), name => Assert.Contains($"`{name}`", page, StringComparison.Ordinal));
    }

    private static void AssertLeadsSomewhere(Match link, string page)
    {
        string file = link.Groups["file"].Value;
        string target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
        Assert.True(Path.Exists(target), $"{page}: {link.Value}");

        Group anchor = link.Groups["anchor"];
        if (anchor.Success)
        {
            IEnumerable<string> headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
            Assert.True(headings.Select(Anchor).Contains(anchor.Value), $"{page}: {link.Value}");
        }
    }

    private static string[] AllPages() =>
        [
            "README.md",
            "CONTRIBUTING.md",
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}"),
        ];

    private static string Commands(string page)
    {
        string commands = "";
        foreach (Match block in ShellBlock().Matches(File.ReadAllText(Repository.PathOf(page))))
        {
            string script = block.Groups["script"].Value;
            if (script.Split('\n').Any(line => line.StartsWith("eos ", StringComparison.Ordinal)))
            {
                commands += script;
            }
        }

        return commands;
    }

    private static string Anchor(string heading)
    {
        string hyphenated = heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-');
        return string.Concat(hyphenated.Where(c => char.IsLetterOrDigit(c) || c == '-'));
    }

    [GeneratedRegex("```sh\n(?<script>.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"\]\((?<file>[^)#:]*)(?:#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();
}
