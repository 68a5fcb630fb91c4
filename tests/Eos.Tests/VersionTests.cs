using System.Xml.Linq;

namespace Eos.Tests;

/// <summary>Folders that are used without the rest of the checkout need their own copy of the version.</summary>
public class VersionTests
{
    [Theory]
    [InlineData("bindings/python/eos/__init__.py", "__version__ = \"VERSION\"")]
    [InlineData("examples/ExchangeGdsmfb/Directory.Packages.props", "<EosVersion>VERSION</EosVersion>")]
    [InlineData("CITATION.cff", "version: VERSION")]
    public void Each_copy_of_the_version_is_current(string file, string pattern)
    {
        XDocument properties = XDocument.Load(Repository.PathOf("Directory.Build.props"));
        string version = properties.Descendants("Version").Single().Value;
        string expected = pattern.Replace("VERSION", version, StringComparison.Ordinal);

        IEnumerable<string> lines = File.ReadLines(Repository.PathOf(file)).Select(line => line.Trim());

        Assert.True(lines.Contains(expected), $"{file} should have the line {expected}");
    }
}
