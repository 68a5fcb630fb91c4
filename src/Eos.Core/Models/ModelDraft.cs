namespace Eos;

/// <summary>A model while its files and settings are applied. Only the finished one has to be consistent.</summary>
internal sealed class ModelDraft(TermCatalog catalog)
{
    public static readonly string[] Keys = ["format-version", "description", "extends", "plugins", "terms", "phase"];

    private readonly List<string> _reading = [];

    public TermCatalog Catalog { get; private set; } = catalog;

    public string Description { get; private set; } = "";

    public List<ModelTerm> Terms { get; } = [];

    public PhaseRule Phase { get; set; } = new();

    /// <summary>Every file read, so that no output replaces one.</summary>
    public List<string> Files { get; } = [];

    public ModelDraft Copy()
    {
        var copy = new ModelDraft(Catalog) { Description = Description, Phase = Phase };
        copy.Terms.AddRange(Terms);
        copy.Files.AddRange(Files);
        return copy;
    }

    /// <summary>Applies a named model, or a model file.</summary>
    public ModelDraft Extend(ConfigNode reference)
    {
        string path = Model.Names.Contains(reference.Text) ? Path.Combine(Model.Folder, $"{reference.Text}.yaml")
            : File.Exists(reference.Path) ? reference.Path
            : throw reference.Error($"{Wording.Unknown("model", reference.Text, Model.Names)}, or a YAML file (there is no file '{reference.Path}')");
        string full = Path.GetFullPath(path);
        if (_reading.Contains(full) || _reading.Count > Limits.YamlDepth)
        {
            throw reference.Error($"'extends' forms a cycle: {string.Join(" → ", _reading.Append(full).Select(Path.GetFileName))}");
        }

        _reading.Add(full);
        Files.Add(full);
        Apply(YamlReader.ReadFile(path));
        _reading.Remove(full);
        return this;
    }

    public ModelDraft Apply(ConfigNode file, params string[] otherKeys)
    {
        file.AllowKeys([.. Keys, .. otherKeys]);
        foreach (ConfigNode folder in file["plugins"]?.List ?? [])
        {
            string path = folder.Path;
            Catalog = folder.Blame(() => Catalog.With(path));
        }

        if (file["extends"] is { } parent)
        {
            Extend(parent);
        }

        Description = file["description"]?.Text ?? "";
        foreach ((ConfigNode id, ConfigNode options) in file["terms"]?.Mapping ?? [])
        {
            SetTerm(id, options);
        }

        foreach ((ConfigNode key, ConfigNode value) in file["phase"]?.Mapping ?? [])
        {
            Phase = Phase.With(key, value);
        }

        return this;
    }

    /// <summary>Applies <c>term.option=value</c>, <c>term=on|off</c> or <c>phase.key=value</c>.</summary>
    public ModelDraft Set(IEnumerable<ConfigNode> settings)
    {
        foreach (ConfigNode setting in settings)
        {
            (ConfigNode target, ConfigNode value) = setting.Assignment("term.option=value, term=on, term=off or phase.key=value");
            switch (target.Text.Split('.', 2))
            {
                case ["phase", string key]:
                    Phase = Phase.With(target.Part(key), value);
                    break;
                case [string id, string option]:
                    Catalog.Find(target.Part(id));
                    int index = Terms.FindIndex(term => term.Id == id) is >= 0 and int found
                        ? found
                        : throw setting.Error($"the term {id} is off in this model; first set {id}=on");
                    Terms[index] = Terms[index].With(target.Part(option), value);
                    break;
                default:
                    SetTerm(target, value.Part(value.Text));
                    break;
            }
        }

        return this;
    }

    private void SetTerm(ConfigNode id, ConfigNode options)
    {
        (Plugin plugin, TermDescription description) = Catalog.Find(id);
        bool hasOptions = options.Scalar is null or "";
        if (!hasOptions && !(options.AsSwitch ?? throw options.Error($"expected on, off or the options of {id.Text}, found {Wording.Quote(options.Text)}")))
        {
            Terms.RemoveAll(term => term.Id == id.Text);
            return;
        }

        if (!Terms.Exists(term => term.Id == id.Text))
        {
            Terms.Add(ModelTerm.WithDefaults(plugin, description));
        }

        int index = Terms.FindIndex(term => term.Id == id.Text);
        foreach ((ConfigNode key, ConfigNode value) in hasOptions ? options.Mapping : [])
        {
            Terms[index] = Terms[index].With(key, value);
        }
    }
}
