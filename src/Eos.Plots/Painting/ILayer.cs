using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>Something that has its place in a picture, and is painted once the picture's size is known.</summary>
internal interface ILayer
{
    void Paint(SKCanvas canvas, int width, int height);
}
