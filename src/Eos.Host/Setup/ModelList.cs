using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Models;

namespace Eos.Host.Setup;

/// <summary>The models that a run's settings name, with its edits applied.</summary>
internal static class ModelList
{
    private const int MaxModels = 64;

    public static TermCatalog Catalog(Settings settings) =>
        settings
            .Each("plugins")
            .Select(folder => (Node: folder, folder.Path))
            .Aggregate(TermCatalog.Standard, (catalog, folder) => folder.Node.Blame(() => catalog.With(folder.Path)));

    public static Model One(Settings settings, Terminal terminal) =>
        Read(settings, terminal) is [Model only]
            ? only
            : throw settings["models"]!.Error("this command takes one model; 'eos compare' takes several");

    public static Model[] Read(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = Catalog(settings);
        IReadOnlyList<ConfigNode> entries = settings["models"]?.List ?? [ConfigNode.Of("--model", "pc2010")];
        (string Name, ModelDraft Draft)[] drafts =
        [
            .. entries.Take(MaxModels + 1).SelectMany(entry => Drafts(entry, catalog, settings, terminal)),
        ];
        Model[] models = settings["vary"] is { } vary
            ? Vary(vary, drafts, settings.Each("set"))
            : [.. Named(drafts).Select(each => new Model(each.Name, each.Draft.Set(settings.Each("set"))))];
        if (models.Length is 0 or > MaxModels)
        {
            throw (settings["vary"] ?? settings["models"])!.Error($"from 1 to {MaxModels} models are allowed");
        }

        foreach (string warning in models.SelectMany(model => model.Warnings).Distinct())
        {
            terminal.Warn(warning);
        }

        return models;
    }

    private static IEnumerable<(string, ModelDraft)> Drafts(
        ConfigNode entry,
        TermCatalog catalog,
        Settings settings,
        Terminal terminal
    )
    {
        if (entry.Scalar is null)
        {
            return [Inline(entry, catalog)];
        }

        if (NamedModels.Find(entry) is { } name)
        {
            return [(name, new ModelDraft(catalog).Extend(entry))];
        }

        if (RecordedRun.Find(entry.Path) is { } recorded)
        {
            return recorded.Repeat(settings, catalog, terminal).Select(model => Recorded(model, catalog, entry.Path));
        }

        RefuseListOfModels(entry);
        try
        {
            return [(NamedModels.NameOf(entry), new ModelDraft(catalog).Extend(entry))];
        }
        catch (EosInputException) when (IsStar(entry.Path))
        {
            throw entry.Error($"{Wording.Quote(entry.Text)} is no model of the physics; a star is read with --input");
        }
        catch (EosInputException) when (IsStudy(entry.Path))
        {
            throw entry.Error($"{entry.Text} is a study, not a model; use it as in 'eos run {entry.Text}'");
        }
    }

    private static void RefuseListOfModels(ConfigNode entry)
    {
        if (File.Exists(entry.Path) || !entry.Text.Contains(','))
        {
            return;
        }

        string[] names = entry.Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string mended = entry.Source.Text is null
            ? string.Join(' ', names.Select(name => $"--model {name}"))
            : $"[{string.Join(", ", names)}]";
        throw entry.Error($"there is no model {Wording.Quote(entry.Text)}. For several, write {Wording.Quote(mended)}");
    }

    // To a user of MESA, a model is a star.
    private static bool IsStar(string path) => Path.GetExtension(path) is ".mod" or ".data" or ".gz";

    private static bool IsStudy(string path)
    {
        // A pipe has no length, and cannot be read a second time.
        return File.Exists(path) && new FileInfo(path).Length > 0 && StudyFile.IsStudy(YamlReader.ReadFile(path));
    }

    private static (string Name, ModelDraft Draft) Inline(ConfigNode entry, TermCatalog catalog)
    {
        ModelDraft draft = new ModelDraft(catalog).Apply(entry, "name");
        return (entry["name"] is { Scalar: not "" } name ? name.Text : "custom", draft);
    }

    private static (string, ModelDraft) Recorded(ConfigNode entry, TermCatalog catalog, string resultFile)
    {
        (string name, ModelDraft draft) = Inline(entry, catalog);
        draft.Files.Add(resultFile);

        // A result lists every term that it was made with.
        draft.LacksExtends = false;
        return (name, draft);
    }

    /// <summary>Names head columns, so a repeated one gets a number.</summary>
    private static IEnumerable<(string Name, ModelDraft Draft)> Named((string Name, ModelDraft Draft)[] drafts) =>
        drafts.Select(
            (each, i) =>
                drafts.Count(other => other.Name == each.Name) > 1 ? ($"{each.Name}-{i + 1}", each.Draft) : each
        );

    private static Model[] Vary(
        ConfigNode vary,
        (string Name, ModelDraft Draft)[] drafts,
        IReadOnlyList<ConfigNode> edits
    )
    {
        if (drafts is not [var (_, draft)])
        {
            throw vary.Error("it varies one model; name only one");
        }

        (ConfigNode target, ConfigNode list) = vary.Assignment("term.option=a,b,c");
        if (list.CommaList.Count < 2)
        {
            throw TooFewValues();
        }

        draft.Set(edits);
        Model[] models = [.. list.CommaList.Take(MaxModels + 1).Select(value => Variant(draft, target, value))];
        if (models.DistinctBy(model => model.Name).Count() < models.Length)
        {
            throw TooFewValues();
        }

        return models;

        EosInputException TooFewValues() => vary.Error($"give two or more different values, as in {target.Text}=a,b");
    }

    /// <summary>The model with one setting changed, and named after it as Eos spells it: q=pc2000.</summary>
    private static Model Variant(ModelDraft original, ConfigNode target, ConfigNode value)
    {
        ModelDraft draft = original.Copy().Set([target.Part($"{target.Text}={value.Text}")]);
        string[] path = target.Text.ToLowerInvariant().Split('.');
        IEnumerable<string> words = path switch
        {
            ["phase", _] => PhaseRule.CriterionNames,
            [string id, string option] => [draft.Terms.First(term => term.Id == id).Options[option]],
            _ => ["on", "off"],
        };
        return new($"{path[^1]}={Wording.InAnyCase(value.Text, words) ?? value.Text}", draft);
    }
}
