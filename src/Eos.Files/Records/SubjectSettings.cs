using Eos.Equilibrium;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Files.Records;

/// <summary>Finds the command and the settings with which <c>eos</c> repeats a table that a program made.</summary>
internal static class SubjectSettings
{
    private const string NoCommand = "none";
    private const string AskedPrefix = "asked.";

    public static Provenance Describe(TableSubject subject, IReadOnlyList<Column> columns)
    {
        // Only the program has the points of its own source, so no command repeats the table.
        if (subject.Points is not (null or Grid or InputFile))
        {
            return new(subject, NoCommand);
        }

        var provenance = new Provenance(subject, CommandOf(subject));
        foreach (Axis axis in subject.Axes)
        {
            provenance.Add(KeyOf(axis), axis.ToString());
        }

        if (subject.Points is InputFile input)
        {
            AddInput(provenance, input);
        }

        switch (subject.Kind)
        {
            case TableKind.States:
                IEnumerable<Column> computed = columns.Where(IsChosenByName);
                AddNames(provenance, "columns", computed.Select(column => column.Name));
                break;
            case TableKind.Comparison or TableKind.Sensitivity:
                AddNames(provenance, "columns", subject.Quantities);
                break;
            case TableKind.PhaseDiagram:
                AddNames(provenance, "species", subject.Species.Select(species => species.Name));
                AddNames(provenance, "columns", ChosenOfDiagram(subject, columns));
                break;
            case TableKind.Freezing:
                provenance.Add("solid-by", subject.IsSolidByNumber ? "number" : "mass");
                break;
        }

        return provenance;
    }

    /// <summary>Kept text comes with <c>keep</c>, and what was asked for with <c>nearest</c>.</summary>
    private static bool IsChosenByName(Column column) =>
        column.Kind != ColumnKind.Text
        && !(column.Term is null && column.Name.StartsWith(AskedPrefix, StringComparison.Ordinal));

    private static string CommandOf(TableSubject subject) =>
        subject.Kind switch
        {
            TableKind.Comparison when subject.Models.Count > 1 => "compare",
            TableKind.Sensitivity => "compare",
            TableKind.Melting => "melt",
            TableKind.Freezing => "freeze",
            TableKind.PhaseDiagram => "phase-diagram",
            TableKind.Checks => "check",
            _ => "table",
        };

    /// <summary>None, unless the diagram has a column that comes only on request.</summary>
    private static string[] ChosenOfDiagram(TableSubject subject, IReadOnlyList<Column> columns)
    {
        Column[] computed = [.. columns.Where(column => column.Kind != ColumnKind.Text)];
        bool hasOthers = computed.Except(PhaseDiagram.ColumnsOf(subject.Species)).Any();
        return hasOthers ? [.. computed.Select(column => column.Name)] : [];
    }

    private static string KeyOf(Axis axis) =>
        axis.Column switch
        {
            "Gamma" => "gamma",
            "P" => "pressure",
            "T" => "temperature",
            "Tp_over_T" => "eta",
            "U" => "energy",
            "S" => "entropy",
            "H" => "enthalpy",
            _ => axis.Column,
        };

    private static void AddInput(Provenance provenance, InputFile input)
    {
        InputOptions options = input.Options;

        // The command repeats a run on a stream by reading its standard input.
        provenance.Add("input", input.Path ?? OutputSet.StandardStream);
        if (options.Given != Given.RhoT)
        {
            AddNames(provenance, "given", options.Given.Columns());
        }

        AddSwitch(provenance, "guess", options.Guess);
        AddList(provenance, "map", options.Map);
        AddList(provenance, "keep", options.Keep);
        if (options.Metals is { } metals)
        {
            provenance.Add("metals", metals);
        }

        AddSwitch(provenance, "keep-going", options.KeepGoing);

        // One composition for all rows is recorded by mass, and normalized.
        if (input.Composition is null)
        {
            AddSwitch(provenance, "number-fractions", options.Fractions.HasFlag(FractionOptions.ByNumber));
            AddSwitch(provenance, "normalize", options.Fractions.HasFlag(FractionOptions.AnySum));
        }
    }

    private static void AddSwitch(Provenance provenance, string key, bool isOn)
    {
        if (isOn)
        {
            provenance.Add(key, "true");
        }
    }

    private static void AddNames(Provenance provenance, string key, IEnumerable<string> names) =>
        AddList(provenance, key, [.. names.Select(name => new InputText(name))]);

    private static void AddList(Provenance provenance, string key, IReadOnlyList<InputText> values)
    {
        if (values.Count > 0)
        {
            provenance.Add(key, values);
        }
    }
}
