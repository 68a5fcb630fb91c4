using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Tells the name of a model that comes with Eos from the path of a model file.</summary>
internal static class NamedModels
{
    private static string Folder => Path.Combine(TermCatalog.Home, "models");

    public static string[] List()
    {
        string[] files = Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.yaml") : [];
        return [.. files.Select(file => Path.GetFileNameWithoutExtension(file)).Order(StringComparer.Ordinal)];
    }

    /// <summary>The named model that is meant, or null. Another case will do, unless a file is called so.</summary>
    public static string? Find(ConfigNode reference)
    {
        if (Model.Names.Contains(reference.Text))
        {
            return reference.Text;
        }

        return File.Exists(reference.Path) ? null : Wording.InAnyCase(reference.Text, Model.Names);
    }

    /// <summary>What results call the model.</summary>
    public static string NameOf(ConfigNode reference) =>
        Find(reference) ?? Path.GetFileNameWithoutExtension(reference.Text);

    public static string PathOf(string name) => Path.Combine(Folder, $"{name}.yaml");

    /// <summary>The error for what is neither a name nor a file.</summary>
    public static EosInputException Unknown(ConfigNode reference) =>
        reference.Error(
            $"unknown model {Wording.Quote(reference.Text)}.{Advice(reference)} "
                + $"Allowed: {string.Join(", ", Model.Names)}, or a YAML file (there is no file '{reference.Path}')"
        );

    private static string Advice(ConfigNode reference)
    {
        string text = reference.Text;
        if (File.Exists($"{reference.Path}.yaml"))
        {
            return Wording.DidYouMean(text, [$"{text}.yaml"]);
        }

        if (text.Contains(','))
        {
            return " Give one model here.";
        }

        return Wording.Suggest(Path.GetFileNameWithoutExtension(text), Model.Names);
    }
}
