using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>Something that has its place on a page.</summary>
internal interface IShape
{
    void Paint(SKCanvas canvas);
}
