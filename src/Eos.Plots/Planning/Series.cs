using Eos.Common.Config;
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
        ConfigNode lastPart = y.Part(y.Text.Split('.')[^1].ToLowerInvariant());
        string function = lastPart.OneOf("function for a plot of terms", Column.OfEachTerm.Select(each => each.Name));
        string[] ids = [.. data.Models[0].Terms.Select(term => term.Id)];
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
