namespace Eos.Tables;

/// <summary>One of a table's notes, with the model that it is about, unless it holds for all.</summary>
internal sealed record Note(string Text, Model? Model = null)
{
    public static string[] Texts(IEnumerable<Note> notes) => [.. notes.Select(note => note.Text).Distinct()];
}
