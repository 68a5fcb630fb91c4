namespace Eos.Host;

/// <summary><c>eos terms</c> and <c>eos models</c>.</summary>
internal static class ListCommands
{
    public static int Terms(Settings settings, Terminal terminal)
    {
        TermCatalog catalog = ModelList.Catalog(settings);
        foreach ((Plugin plugin, TermDescription term) in catalog.Plugins.SelectMany(plugin => plugin.Terms.Select(term => (plugin, term))))
        {
            terminal.Print($"{term.Id}  ({(term.Phase == TermPhase.Both ? "both phases" : term.Phase.ToString().ToLowerInvariant())}; plugin {plugin.Name})");
            terminal.PrintAligned(
                [
                    [$"{term.Summary}."], [$"Source: {term.Citation}."],
                    .. term.Options.Select(option => new[] { $"{option.Name}:", option.IsNumber ? "off, or a number" : string.Join(", ", option.Values), option.Meaning }),
                    .. term.Flags.Select(flag => new[] { $"Flag {FlagNames.Join(flag.Key)}: {flag.Value}." }),
                    .. term.Columns.Select(column => new[] { $"Column {column.Name}: {column.Meaning}." }),
                ],
                "    ");
            terminal.Print();
        }

        terminal.Print("An option's first value is its default.");
        Array.ForEach([.. catalog.Problems], terminal.Warn);
        return 0;
    }

    public static int Models(Settings settings, Terminal terminal)
    {
        if (settings["models"] is not null || settings["set"] is not null)
        {
            terminal.Out.Write(string.Join("---\n", ModelList.Read(settings, terminal).Select(model => model.ToYaml())));
        }
        else
        {
            terminal.PrintAligned(Model.Names.Select(name => new[] { name, YamlReader.ReadFile(Path.Combine(Model.Folder, $"{name}.yaml"))["description"]?.Text ?? "" }));
        }

        return 0;
    }
}
