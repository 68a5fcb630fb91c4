namespace Eos.Host;

/// <summary>The models that a run's settings name, with its edits applied.</summary>
internal static class ModelList
{
    private const int MaxModels = 64;

    public static TermCatalog Catalog(Settings settings) =>
        settings.Each("plugins").Select(folder => (Node: folder, folder.Path)).Aggregate(TermCatalog.Standard, (catalog, folder) => folder.Node.Blame(() => catalog.With(folder.Path)));

    public static Model One(Settings settings, Terminal terminal) => Read(settings, terminal) is [Model only]
        ? only
        : throw settings["models"]!.Error("this command takes one model; 'eos compare' takes several");

    public static Model[] Read(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = Catalog(settings);
        IReadOnlyList<ConfigNode> entries = settings["models"]?.List ?? [ConfigNode.Of("--model", "pc2010")];
        (string Name, ModelDraft Draft)[] drafts = [.. entries.Take(MaxModels + 1).SelectMany(entry => Drafts(entry, catalog, settings, terminal))];
        Model[] models = settings["vary"] is { } vary ? Vary(vary, drafts, settings.Each("set")) : [.. Named(drafts).Select(each => new Model(each.Name, each.Draft.Set(settings.Each("set"))))];
        if (models.Length is 0 or > MaxModels)
        {
            throw (settings["vary"] ?? settings["models"])!.Error($"from 1 to {MaxModels} models are allowed");
        }

        Array.ForEach([.. models.SelectMany(model => model.Warnings).Distinct()], terminal.Warn);
        return models;
    }

    private static IEnumerable<(string, ModelDraft)> Drafts(ConfigNode entry, TermCatalog catalog, Settings settings, Terminal terminal)
    {
        if (entry.Scalar is null)
        {
            return [Inline(entry, catalog)];
        }

        return !Model.Names.Contains(entry.Text) && RecordedRun.Find(entry.Path) is { } recorded
            ? recorded.Repeat(settings, catalog, terminal).Select(model => Inline(model, catalog, entry.Path))
            : [(Path.GetFileNameWithoutExtension(entry.Text), new ModelDraft(catalog).Extend(entry))];
    }

    private static (string, ModelDraft) Inline(ConfigNode entry, TermCatalog catalog, params string[] files)
    {
        ModelDraft draft = new ModelDraft(catalog).Apply(entry, "name");
        draft.Files.AddRange(files);
        return (entry["name"]?.Text ?? "custom", draft);
    }

    /// <summary>Names head columns, so a repeated one gets a number.</summary>
    private static IEnumerable<(string Name, ModelDraft Draft)> Named((string Name, ModelDraft Draft)[] drafts) =>
        drafts.Select((each, i) => drafts.Count(other => other.Name == each.Name) > 1 ? ($"{each.Name}-{i + 1}", each.Draft) : each);

    private static Model[] Vary(ConfigNode vary, (string Name, ModelDraft Draft)[] drafts, IReadOnlyList<ConfigNode> edits)
    {
        if (drafts is not [var (_, draft)])
        {
            throw vary.Error("it varies one model; name only one");
        }

        (ConfigNode target, ConfigNode list) = vary.Assignment("term.option=a,b,c");
        string[] values = [.. list.CommaList.Select(value => value.Text)];
        draft.Set(edits);
        return values.Distinct().Count() < Math.Max(values.Length, 2)
            ? throw vary.Error($"give two or more different values, as in {target.Text}=a,b")
            : [.. values.Take(MaxModels + 1).Select(value => new Model($"{target.Text.Split('.')[^1]}={value}", draft.Copy().Set([vary.Part($"{target.Text}={value}")])))];
    }
}
