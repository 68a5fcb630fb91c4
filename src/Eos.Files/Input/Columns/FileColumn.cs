using Eos.Common.Text;

namespace Eos.Files.Input.Columns;

/// <summary>A column of a file.</summary>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Name">Its name in the header or in the format.</param>
/// <param name="Meaning">What it holds, if that is of use and known.</param>
internal sealed record FileColumn(int Index, string Name, Meaning? Meaning)
{
    /// <summary>The unit that the file or its format gives apart from the name.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether it bears the name of something that the user has said another column holds.</summary>
    public bool IsDisplaced { get; init; }

    public string Quoted => Wording.Quote(Name);

    /// <summary>The name without brackets and unit.</summary>
    public string ShortName => HeaderName.Split(Name).Name;

    public static FileColumn[] Of(IEnumerable<string> names, Func<string, Meaning?> meaningOf) =>
        [.. names.Select((name, index) => new FileColumn(index, name, meaningOf(name)))];

    public bool IsCalled(string name) => HeaderName.IsCalled(Name, name);
}
