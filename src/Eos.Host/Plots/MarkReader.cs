using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots;

namespace Eos.Host.Plots;

/// <summary>Reads the values from elsewhere that a study marks on a phase diagram.</summary>
internal static class MarkReader
{
    /// <summary>The keys of a point, which are the diagram's columns.</summary>
    public static readonly Dictionary<string, string> PointKeys = new()
    {
        ["x_liquid"] = "The second species' number fraction in the liquid",
        ["x_solid"] = "The same in the solid",
        ["T"] = "The temperature, in K",
        ["Gamma"] = "The liquid's coupling, in place of T",
    };

    private static readonly string[] Keys = ["label", "points"];

    private static readonly Synonyms[] OtherWordsForKeys =
    [
        new("label", "name title"),
        new("points", "values data"),
        new("x_liquid", "x liquid"),
        new("x_solid", "y dx solid"),
    ];

    public static MarkOptions Read(ConfigNode marks)
    {
        ConfigNode given = marks.AllowKeys(Keys, OtherWordsForKeys);
        ConfigNode label = given["label"] ?? throw marks.Error("marks need the key 'label', which the legend shows");
        ConfigNode points = given["points"] ?? throw marks.Error("marks need the key 'points'");
        if (points.List is [])
        {
            throw points.Error("expected at least one point, as in { x_liquid: 0.5, x_solid: 0.62, Gamma: 213 }");
        }

        return new() { Label = label.Text, Points = [.. points.List.Select(ReadPoint)] };
    }

    private static MarkPoint ReadPoint(ConfigNode point)
    {
        ConfigNode given = point.AllowKeys(PointKeys.Keys, OtherWordsForKeys);
        return new()
        {
            LiquidFraction = given["x_liquid"]?.Number,
            SolidFraction = given["x_solid"]?.Number,
            Temperature = given["T"]?.Number,
            Gamma = given["Gamma"]?.Number,
            Origin = point.ToInput(),
        };
    }
}
