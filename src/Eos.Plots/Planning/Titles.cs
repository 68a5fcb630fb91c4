using Eos.Plots.Charts;
using Eos.Points;

namespace Eos.Plots.Planning;

/// <summary>The default titles, which say whose numbers a figure shows, and of what.</summary>
internal static class Titles
{
    // More are counted, since the legend names them.
    private const int MostNames = 3;

    public static string Names(IReadOnlyList<Model> models) =>
        models.Count switch
        {
            1 => models[0].Name,
            > MostNames => $"{models.Count} models",
            _ => $"{string.Join(", ", models.SkipLast(1).Select(model => model.Name))} and {models[^1].Name}",
        };

    /// <summary>The models, the input file, and the composition where all points share one.</summary>
    public static string Of(string models, PointSource points)
    {
        string? mixture = points.Composition is { } composition ? Typography.Mixture(composition) : null;
        string?[] parts = [models, points.Name, mixture];
        return string.Join(", ", parts.OfType<string>());
    }
}
