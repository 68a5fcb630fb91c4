namespace Eos.Tables;

/// <summary>One of a table's notes, with the model that it is about, unless it holds for all.</summary>
internal sealed record Note(string Text, Model? Model = null)
{
    // Two models are read side by side. From this many on, the same note for each is noise.
    private const int ManyModels = 3;

    /// <summary>What it has in common with the like notes of other models; null if it always stands alone.</summary>
    public string? Gist { get; init; }

    public static Note About(Model model, string text) => new($"{model.Name}: {text}", model) { Gist = text };

    /// <summary>A note that many models share is given for the first, and names the others.</summary>
    public static string[] Texts(IEnumerable<Note> notes)
    {
        List<string> texts = [];
        foreach (Note[] alike in notes.GroupBy(note => note.Gist ?? note.Text, (_, group) => group.ToArray()))
        {
            if (alike[0].Gist is null || alike.Length < ManyModels)
            {
                texts.AddRange(alike.Select(note => note.Text).Distinct());
                continue;
            }

            string others = string.Join(", ", alike.Skip(1).Select(note => note.Model!.Name));
            texts.Add($"{alike[0].Text.TrimEnd('.')}. Likewise for {others}.");
        }

        return [.. texts];
    }
}
