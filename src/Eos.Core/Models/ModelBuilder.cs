using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;

namespace Eos.Models;

/// <summary>
/// Makes a model step by step. Only the finished one has to be consistent, so a term can be switched on before
/// its rival is switched off. <see cref="Model.Load"/> and <see cref="Model.With"/> are the short way.
/// </summary>
public sealed class ModelBuilder
{
    // A stored model has no 'plugins' and no 'extends': a result is data, and must not be able to run code.
    private static readonly string[] StoredKeys = ["name", "format-version", "terms", "phase"];

    private readonly ModelDraft _draft;

    private ModelBuilder(string name, ModelDraft draft)
    {
        Name = name;
        _draft = draft;
    }

    /// <summary>The most models that varying may make. Each has columns of its own in a comparison.</summary>
    public static int MostVariants => 64;

    /// <summary>What results will call the model.</summary>
    public string Name { get; set; }

    /// <summary>Starts from a named model or a YAML file.</summary>
    /// <exception cref="EosInputException">The model is unknown or invalid.</exception>
    public static ModelBuilder Load(InputText nameOrPath, TermCatalog? catalog = null)
    {
        ConfigNode reference = ConfigNode.Of(nameOrPath);
        return new(NamedModels.NameOf(reference), ModelDraft.Empty(catalog).Extend(reference));
    }

    /// <summary>Starts from the keys of a model file, which may include a <c>name</c>.</summary>
    /// <exception cref="EosInputException">The model is invalid.</exception>
    public static ModelBuilder Parse(InputText yaml, TermCatalog? catalog = null) => From(KeysOf(yaml), catalog);

    /// <summary>Starts from a model as a result stores it. That can load no plugin and read no other file.</summary>
    /// <param name="yaml">The stored keys.</param>
    /// <param name="resultFile">The file that they come from, for <see cref="Model.Files"/>.</param>
    /// <param name="catalog">Where to find the terms; <see cref="TermCatalog.Standard"/> unless given.</param>
    /// <exception cref="EosInputException">The model is invalid, or has keys that a result never stores.</exception>
    [Experimental(FrontEnd.Only)]
    public static ModelBuilder Restore(InputText yaml, string resultFile, TermCatalog? catalog = null)
    {
        ConfigNode keys = KeysOf(yaml);
        keys.AllowKeys(StoredKeys);
        ModelBuilder builder = From(keys, catalog);
        builder._draft.Files.Add(resultFile);

        // A result lists every term that it was made with, and every option, be that inherited or not.
        builder._draft.LacksExtends = false;
        builder._draft.OwnKeys.Clear();
        return builder;
    }

    /// <summary>Applies <c>term.option=value</c>, <c>term=on</c>, <c>term=off</c> or <c>phase.key=value</c>.</summary>
    /// <exception cref="EosInputException">The setting is unknown.</exception>
    public ModelBuilder Set(InputText setting)
    {
        _draft.Set([ConfigNode.Of(setting)]);
        return this;
    }

    /// <summary>The model as it stands.</summary>
    /// <exception cref="EosInputException">It is inconsistent.</exception>
    public Model Build() => new(Name, _draft);

    /// <summary>
    /// A model for each value in <c>term.option=a,b,c</c>, named after its value: <c>option=a</c>. A value may be a
    /// range: <c>a:b:n</c>, even in the logarithm, or <c>a:b:n:linear</c>.
    /// </summary>
    /// <exception cref="EosInputException">
    /// A value is unknown or repeated, or there are fewer than two or more than <see cref="MostVariants"/>.
    /// </exception>
    public IReadOnlyList<Model> Vary(InputText choices) => VaryTogether([choices]);

    /// <summary>
    /// A model for each combination of several such lists, named as in <c>b1=0.1&amp;q=pc2000</c>. The last list
    /// varies fastest.
    /// </summary>
    /// <exception cref="EosInputException">
    /// A list is invalid, or there are more than <see cref="MostVariants"/> combinations.
    /// </exception>
    public IReadOnlyList<Model> VaryTogether(IReadOnlyList<InputText> choices)
    {
        Require.NoNulls(choices);
        if (choices.Count == 0)
        {
            throw new EosInputException("name at least one setting to vary");
        }

        return new Variants(Name, _draft, [.. choices.Select(Variation.Read)]).Build();
    }

    private static ConfigNode KeysOf(InputText yaml)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return yaml.Document is null ? YamlReader.Read(yaml.Text, "YAML", yaml.Folder) : ConfigNode.Of(yaml);
    }

    private static ModelBuilder From(ConfigNode keys, TermCatalog? catalog)
    {
        ModelDraft draft = ModelDraft.Empty(catalog).Apply(keys, "name");
        return new(keys["name"] is { Scalar: not "" } name ? name.Text : "custom", draft);
    }
}
