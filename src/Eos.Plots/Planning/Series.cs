using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>One entry of the legend: a curve, or the same curve in each panel.</summary>
internal sealed record Series(string Label, int Model, Variable Y)
{
    public static Series[] OfEachModel(PlotData data, ConfigNode y) =>
        [.. data.Models.Select((model, index) => new Series(model.Name, index, data.RequireVariable(index, y)))];

    /// <summary>The first model's total, and then each of its terms.</summary>
    public static Series[] OfEachTerm(PlotData data, ConfigNode y)
    {
        string[] ids = [.. data.Models[0].Terms.Select(term => term.Id)];
        string[] functions = [.. Column.OfEachTerm.Select(each => each.Name)];

        // A function may be written as one term's column. Any other prefix makes it another quantity.
        string[] parts = y.Text.Split('.');
        bool isOfTerm =
            parts.Length == 2 && data.Models[0].Catalog.Terms.Select(term => term.Id).Concat(ids).Contains(parts[0]);
        string name = isOfTerm ? parts[1] : y.Text;
        string function = y.Part(Wording.InAnyCase(name, functions) ?? name)
            .OneOf("function for a plot of terms", functions);
        string total = string.Join('+', ids.Select(id => $"{id}.{function}"));

        List<Series> series = [new("total", Model: 0, data.RequireVariable(0, y.Part(total)))];
        foreach (string id in ids)
        {
            series.Add(new(id, Model: 0, data.RequireVariable(0, y.Part($"{id}.{function}"))));
        }

        return [.. series];
    }

    public static Series Of(CurveOptions curve, PlotData data, ConfigNode defaultY)
    {
        string[] names = [.. data.Models.Select(each => each.Name)];
        int model = 0;
        if (curve.Model is not null)
        {
            model = Array.IndexOf(names, ConfigNode.Of(curve.Model).OneOf("model of this study", names));
        }

        ConfigNode y = curve.Y is null ? defaultY : ConfigNode.Of(curve.Y);
        string label = curve.Label ?? curve.Y?.Text ?? names[model];
        return new(label, model, data.RequireVariable(model, y));
    }
}
