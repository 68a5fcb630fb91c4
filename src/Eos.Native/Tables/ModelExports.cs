using System.Runtime.InteropServices;
using static Eos.Native.Arguments;
using static Eos.Native.Failures;

namespace Eos.Native.Tables;

/// <summary>The functions of eos.h that make models from text and from each other, and list what there is.</summary>
internal static unsafe class ModelExports
{
    [UnmanagedCallersOnly]
    public static Status Parse(nint yaml, nint* model) =>
        Guard(() => Output(model, "model") = Handles.Add(Model.Parse(Text(yaml, "yaml"))));

    [UnmanagedCallersOnly]
    public static Status Edit(nint model, nint name, nint* settings, nuint count, nint* edited) =>
        Guard(() =>
        {
            ref nint handle = ref Output(edited, "edited");
            Model changed = Handles.Get<Model>(model).With(Texts(settings, count, "settings"));
            handle = Handles.Add(name == 0 ? changed : changed.Named(Text(name, "name")));
        });

    [UnmanagedCallersOnly]
    public static Status Describe(nint model, nint* table) =>
        Guard(() =>
        {
            ref nint handle = ref Output(table, "table");
            Model of = Handles.Get<Model>(model);
            string[] row = [of.Name, of.ToYaml(), string.Join('\n', of.Warnings)];
            handle = Handles.Add(new Table(["name", "yaml", "warnings"], [row]));
        });

    [UnmanagedCallersOnly]
    public static Status ListModels(nint* table) =>
        Guard(() => Output(table, "table") = Handles.Add(Listings.OfModels()));

    [UnmanagedCallersOnly]
    public static Status ListTerms(nint model, nint* table) =>
        Guard(() =>
        {
            ref nint handle = ref Output(table, "table");
            IEnumerable<TermDescription> terms =
                model == 0
                    ? TermCatalog.Standard.Terms
                    : Handles.Get<Model>(model).Terms.Select(term => term.Description);
            handle = Handles.Add(Listings.OfTerms(terms));
        });

    [UnmanagedCallersOnly]
    public static Status ListColumns(nint plasma, nint* table) =>
        Guard(() => Output(table, "table") = Handles.Add(Listings.OfColumns(Handles.Get<EquationOfState>(plasma))));
}
