using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Host.Cli;
using Eos.Models;

namespace Eos.Host.Setup;

/// <summary>The models that a run's settings name, with its edits applied.</summary>
internal static class ModelList
{
    // A result that holds every variant can be repeated.
    private static readonly int MostModels = ModelBuilder.MostVariants;

    public static TermCatalog Catalog(Settings settings)
    {
        TermCatalog catalog = TermCatalog.Standard;
        foreach (ConfigNode folder in settings.Each("plugins"))
        {
            string path = folder.Path;
            catalog = folder.Blame(() => catalog.With(path));
        }

        return catalog;
    }

    public static Model One(Settings settings, Terminal terminal)
    {
        if (Read(settings, terminal) is not [Model only])
        {
            throw settings["models"]!.Error("this command takes one model; 'eos compare' takes several");
        }

        return only;
    }

    public static IReadOnlyList<Model> Read(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = Catalog(settings);
        IReadOnlyList<ConfigNode> entries = settings["models"]?.List ?? [ConfigNode.Of("--model", "pc2010")];
        ModelBuilder[] builders =
        [
            .. entries.Take(MostModels + 1).SelectMany(entry => Start(entry, catalog, settings, terminal)),
        ];
        RequireCount(builders.Length, settings["models"]);
        NumberRepeatedNames(builders);
        foreach (ModelBuilder builder in builders)
        {
            foreach (ConfigNode edit in settings.Each("set"))
            {
                builder.Set(edit.ToInput());
            }
        }

        IReadOnlyList<Model> models = settings["vary"] is { List: not [] } vary
            ? Vary(vary, builders)
            : [.. builders.Select(builder => builder.Build())];
        foreach (string warning in models.SelectMany(model => model.Warnings).Distinct())
        {
            terminal.Warn(warning);
        }

        return models;
    }

    /// <summary>One entry is a model's own keys, a name, a model file, or a result with all its models.</summary>
    private static ModelBuilder[] Start(ConfigNode entry, TermCatalog catalog, Settings settings, Terminal terminal)
    {
        if (entry.Scalar is null)
        {
            return [ModelBuilder.Parse(entry.ToInput(), catalog)];
        }

        if (!Model.Names.Contains(entry.Text) && RecordedRun.Find(entry.Path) is { } recorded)
        {
            ModelBuilder[] restored =
            [
                .. recorded
                    .Repeat(settings, catalog, terminal)
                    .Select(model => ModelBuilder.Restore(model.ToInput(), entry.Path, catalog)),
            ];
            recorded.WarnOfOtherDefaults(restored.Select(builder => builder.Build()), terminal);
            return restored;
        }

        RefuseListOfModels(entry);
        try
        {
            return [ModelBuilder.Load(entry.ToInput(), catalog)];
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

    // A pipe has no length, and cannot be read a second time.
    private static bool IsStudy(string path) =>
        File.Exists(path) && new FileInfo(path).Length > 0 && StudyFile.IsStudy(YamlReader.ReadFile(path));

    /// <summary>Names head columns, so a repeated one gets a number.</summary>
    private static void NumberRepeatedNames(ModelBuilder[] builders)
    {
        Dictionary<string, int> uses = new(builders.CountBy(builder => builder.Name));
        foreach ((int i, ModelBuilder builder) in builders.Index())
        {
            if (uses[builder.Name] > 1)
            {
                builder.Name = $"{builder.Name}-{i + 1}";
            }
        }
    }

    private static IReadOnlyList<Model> Vary(ConfigNode vary, ModelBuilder[] builders)
    {
        if (builders is not [ModelBuilder only])
        {
            throw vary.Error("it varies one model; name only one");
        }

        return only.VaryTogether([.. vary.List.Select(choices => choices.ToInput())]);
    }

    private static void RequireCount(int models, ConfigNode? setting)
    {
        if (models == 0 || models > MostModels)
        {
            throw setting!.Error($"from 1 to {MostModels} models are allowed");
        }
    }
}
