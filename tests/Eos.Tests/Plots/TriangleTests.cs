using System.Globalization;
using Eos.Plots;
using Eos.Points;
using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from the triangle of three species is what its table says.</summary>
public sealed class TriangleTests
{
    private const string Contrast = "density_contrast";

    private static readonly MadeUpTriangle Whole = new();
    private static readonly (Place, Place) StripView = (new(0, 0), new(1, 0.05));

    // No arrow covers the colours.
    private static readonly MadeUpTriangle Bare = Whole with { Solid = (x, y) => (x, y) };

    private static readonly MadeUpTriangle Strip = Whole with
    {
        Y = Axis.Linear("y", 0, 0.05, 11),
        Contrast = (x, y) => 0.03 * (0.01 + 0.03 * x - y),
    };

    // A valley between the rows at y = 0.4 and 0.45.
    private static readonly MadeUpTriangle Eutectic = Whole with
    {
        Contrast = (_, y) => y < 0.42 ? 1e-3 : -1e-2,
        Solid = (x, y) => y < 0.42 ? (x, 0) : (0, 1),
    };

    public static TheoryData<string, FigureOptions> Refused =>
        new()
        {
            {
                "the scale of its colours is 'colour-scale'",
                new() { YScale = FigureScale.Log }
            },
            {
                "on linear axes",
                new() { XScale = FigureScale.Log }
            },
            {
                "'y-range' is the number fraction of ²²Ne",
                new() { YRange = (4e6, 5e6) }
            },
            {
                "'x-range' is the number fraction of ¹⁶O",
                new() { XRange = (-1, 1) }
            },
            {
                "no point of 'T' is inside the ranges",
                new() { XRange = (0.8, 1), YRange = (0.8, 1) }
            },
            {
                "cannot serve several quantities",
                new() { Y = $"T,{Contrast}", ColourRange = (0, 1) }
            },
            {
                "unknown column 'cv'",
                new() { Y = "cv" }
            },
            {
                "this plot is no map",
                new() { Tracks = [MadeUpTriangle.Table(Whole)] }
            },
        };

    [Theory]
    [InlineData("T", 0)]
    [InlineData($"T,{Contrast}", 1)]
    public void The_floating_line_is_where_the_contrast_is_zero_with_its_teeth_where_it_is_negative(string y, int panel)
    {
        var picture = TrianglePicture.Of(Draw(Whole, new() { Y = y }), panel);

        Place[] line = Assert.Single(picture.FloatingLines);
        Assert.All(line, place => Assert.Equal(0, Whole.Contrast(place.X, place.Y), 1e-7));
        Assert.Equal(0, line[0].X, 1e-4);
        Assert.Equal(1, line[^1].X + line[^1].Y, 1e-4);
        Assert.InRange(picture.TipsOfTeeth.Length, 10, 30);
        Assert.All(picture.TipsOfTeeth, tip => Assert.True(Whole.Contrast(tip.X, tip.Y) < -1e-4));
        Assert.Contains(picture.Picture.Texts, text =>
            text.EndsWith("on the side of the teeth", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void An_island_has_a_closed_line(int sign)
    {
        MadeUpTriangle island = Whole with { Contrast = (x, y) => sign * (double.Hypot(x - 0.3, y - 0.3) - 0.17) };

        var picture = TrianglePicture.Of(Draw(island));

        Place[] line = Assert.Single(picture.FloatingLines);
        Assert.Equal(line[0], line[^1]);
        Assert.All(line, place => Assert.Equal(0, island.Contrast(place.X, place.Y), 0.005));
        Assert.All(picture.TipsOfTeeth, tip => Assert.True(island.Contrast(tip.X, tip.Y) < -0.005));
    }

    [Fact]
    public void A_jump_is_put_midway_and_gets_no_colours_of_its_own()
    {
        var picture = TrianglePicture.Of(Draw(Eutectic, new() { Y = Contrast }));

        Assert.All(Assert.Single(picture.FloatingLines), place => Assert.Equal(0.425, place.Y, 1e-4));
        Assert.Equal(picture.ColourAt(0.01, 0.1), picture.ColourAt(0.01, 0.412));
    }

    [Theory]
    [InlineData(1e-3, "none of these crystals floats")]
    [InlineData(-1e-3, "all of these crystals float")]
    public void Without_a_line_a_caption_tells_whether_crystals_float(double contrast, string caption)
    {
        var picture = TrianglePicture.Of(Draw(Whole with { Contrast = (_, _) => contrast }, new() { Y = Contrast }));

        Assert.Empty(picture.FloatingLines);
        Assert.Contains(caption, picture.Picture.Texts);
        Assert.Contains("0", picture.Picture.TicksOfBar().Select(tick => tick.Text));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Some_liquids_have_an_arrow_that_ends_at_their_solid(bool isStrip)
    {
        var picture = TrianglePicture.Of(Draw(isStrip ? Strip : Whole), view: isStrip ? StripView : null);

        Assert.InRange(picture.TieLines.Length, 15, 80);
        Assert.Equal(picture.TieLines.Select(tie => tie.Solid), picture.TipsOfArrows);
        foreach ((Place liquid, Place solid) in picture.TieLines)
        {
            Assert.Equal(Math.Round(liquid.X * 20), liquid.X * 20, 1e-3);
            Assert.Equal(Whole.Solid(liquid.X, liquid.Y).X, solid.X, 1e-4);
            Assert.Equal(Whole.Solid(liquid.X, liquid.Y).Y, solid.Y, 1e-5);
        }
    }

    [Fact]
    public void A_tie_line_to_a_solid_out_of_view_ends_at_the_border_without_a_head()
    {
        var picture = TrianglePicture.Of(Draw(Strip with { Solid = (x, _) => (x, 0.5) }), view: StripView);

        Assert.NotEmpty(picture.TieLines);
        Assert.All(picture.TieLines, tie => Assert.Equal(0.05, tie.Solid.Y, 1e-5));
        Assert.Empty(picture.TipsOfArrows);
    }

    [Fact]
    public void Each_edge_measures_the_species_of_its_title_and_ends_in_its_corner()
    {
        var picture = TrianglePicture.Of(Draw(Whole));
        Place PlaceOf(string text) => picture.PlaceAt(picture.Picture.Labels.Single(each => each.Text == text).Anchor);

        Assert.True(PlaceOf("¹²C").X < 0 && PlaceOf("¹⁶O").X > 1 && PlaceOf("²²Ne").Y > 1);
        Assert.True(PlaceOf("number fraction of ¹²C").X < 0 && PlaceOf("number fraction of ¹⁶O").Y < 0);
        Label[] ticks =
        [
            .. picture.Picture.Labels.Where(label => label.Text.StartsWith("0.", StringComparison.Ordinal)),
        ];
        Assert.Equal(12, ticks.Length);
        foreach (Label tick in ticks)
        {
            Place place = picture.PlaceAt(tick.Anchor);
            double read = place switch
            {
                { Y: < 0 } => place.X,
                { X: < 0 } => 1 - place.X - place.Y,
                _ => place.Y,
            };
            Assert.Equal(double.Parse(tick.Text, CultureInfo.InvariantCulture), read, 1e-3);
        }
    }

    [Fact]
    public void Models_share_one_scale_on_which_a_place_has_the_colour_of_its_value()
    {
        MadeUpTriangle hotter = Bare with { Name = "hotter", Temperature = (x, y) => Bare.Temperature(x, y) + 2e6 };

        var figure = Figure.Of(MadeUpTriangle.Table(Bare, hotter));

        var first = TrianglePicture.Of(figure, panel: 0);
        var second = TrianglePicture.Of(figure, panel: 1);
        AssertAlike(first.ColourOnBar("0.7"), first.ColourAt(0.12, 0.69));
        AssertAlike(first.ColourOnBar("0.7"), second.ColourAt(0.36, 0.07));
        Assert.Equal(second.Area.MidX, first.Picture.Labels.Single(label => label.Text == "hotter").Anchor.X, 0.01);
    }

    [Fact]
    public void Small_positive_and_large_negative_contrasts_can_both_be_read()
    {
        MadeUpTriangle lopsided = Bare with { Contrast = (_, y) => y < 0.25 ? 1e-3 - 4e-3 * y : 0.025 * (0.25 - y) };

        var picture = TrianglePicture.Of(Draw(lopsided, new() { Y = Contrast }));

        SKColor sinking = picture.ColourAt(0.33, 0.125);
        SKColor floating = picture.ColourAt(0.13, 0.65);
        AssertAlike(picture.ColourOnBar("5×10⁻⁴"), sinking);
        AssertAlike(picture.ColourOnBar("−10⁻²"), floating);
        Assert.True(sinking.Red > sinking.Blue + 80 && floating.Blue > floating.Red + 80);
        Assert.NotEqual(SKColors.White, picture.ColourOnBar("0"));
    }

    [Fact]
    public void A_linear_scale_and_a_range_of_colours_are_obeyed()
    {
        var options = new FigureOptions
        {
            Y = Contrast,
            ColourScale = FigureScale.Linear,
            ColourRange = (-0.02, 0.02),
        };

        var picture = TrianglePicture.Of(Draw(Bare with { Contrast = (_, y) => 0.04 * (0.4 - y) }, options));

        Label[] ticks = picture.Picture.TicksOfBar();
        Assert.Equal(("−0.020", "0.020"), (ticks[0].Text, ticks[^1].Text));
        AssertAlike(picture.ColourOnBar("−0.010"), picture.ColourAt(0.13, 0.65));
    }

    [Fact]
    public void A_strip_fills_the_panel_up_to_the_edge_without_carbon()
    {
        var picture = TrianglePicture.Of(Draw(Strip), view: StripView);

        Assert.Equal(0.05, picture.Picture.ReadY(0, picture.Area.Top), 1e-5);
        Assert.All(Assert.Single(picture.FloatingLines), place =>
            Assert.Equal(0, Strip.Contrast(place.X, place.Y), 1e-8)
        );
        Assert.NotEqual(SKColors.White, picture.ColourAt(0.975, 0.015));
        Assert.Equal(SKColors.White, picture.ColourAt(0.99, 0.04));
        Assert.Empty(picture.Picture.Faults());
    }

    [Fact]
    public void Ranges_zoom_and_labels_name_the_fractions()
    {
        var options = new FigureOptions
        {
            XRange = (0.2, 0.6),
            YRange = (0.1, 0.3),
            XLabel = "a_b <&>",
            YLabel = "$neon$",
            Title = "T_x",
        };

        var picture = TrianglePicture.Of(Draw(Whole, options), view: (new(0.2, 0.1), new(0.6, 0.3)));

        Place[] line = Assert.Single(picture.FloatingLines);
        Assert.All(line, place => Assert.Equal(0, Whole.Contrast(place.X, place.Y), 1e-7));
        Assert.Equal(0.4, line[^1].X - line[0].X, 1e-4);
        Assert.Subset(picture.Picture.Texts.ToHashSet(), new HashSet<string> { "a_b <&>", "$neon$", "T_x" });
        Assert.DoesNotContain("¹²C", picture.Picture.Texts);
        Assert.Empty(picture.Picture.Faults());
    }

    [Fact]
    public void The_caption_and_the_colours_cover_what_is_drawn_between_the_liquids()
    {
        // The only liquids in view are those at y = 0, and their crystals sink.
        MadeUpTriangle coarse = Bare with { Contrast = (_, y) => 0.01 - y };
        var options = new FigureOptions
        {
            Y = Contrast,
            YRange = (0, 0.04),
            ColourScale = FigureScale.Linear,
        };

        var picture = TrianglePicture.Of(Draw(coarse, options), view: (new(0, 0), new(1, 0.04)));

        Assert.Single(picture.FloatingLines);
        Assert.DoesNotContain(picture.Picture.Texts, text => text.Contains("of these", StringComparison.Ordinal));
        Assert.Equal("−0.030", picture.Picture.TicksOfBar()[0].Text);
        AssertAlike(picture.ColourOnBar("−0.020"), picture.ColourAt(0.52, 0.03));
    }

    [Fact]
    public void A_view_within_one_facet_has_its_caption_and_colours()
    {
        var options = new FigureOptions { XRange = (0.11, 0.12), YRange = (0.31, 0.32) };

        var picture = TrianglePicture.Of(Draw(Bare, options), view: (new(0.11, 0.31), new(0.12, 0.32)));

        Assert.Contains("all of these crystals float", picture.Picture.Texts);
        AssertAlike(picture.ColourOnBar("5.49"), picture.ColourAt(0.115, 0.315));
    }

    [Theory]
    [InlineData(1, 0.04, "1 value of y", "y 0:0.04:21:linear")]
    [InlineData(1, 0.07, "2 values of y", "y 0:0.07:21:linear")]
    [InlineData(0.05, 0.1, "2 values of x", "x 0:0.05:21:linear")]
    public void A_view_of_a_row_or_two_of_liquids_gets_a_warning(double x, double y, string count, string advice)
    {
        string warning = Assert.Single(Draw(Whole, new() { XRange = (0, x), YRange = (0, y) }).Warnings);

        Assert.Contains(count, warning, StringComparison.Ordinal);
        Assert.EndsWith(advice, warning, StringComparison.Ordinal);
    }

    [Fact]
    public void The_order_of_the_fractions_does_not_matter()
    {
        MadeUpTriangle sorted = Whole with { X = Axis.Of("x", 0, 0.1, 0.5, 1), Y = Axis.Of("y", 0, 0.3, 0.5, 1) };
        MadeUpTriangle mixed = Whole with { X = Axis.Of("x", 1, 0.1, 0, 0.5, 0.1), Y = Axis.Of("y", 0.5, 0, 1, 0.3) };

        Assert.Equal(Draw(sorted).ToPng(provenance: ""), Draw(mixed).ToPng(provenance: ""));
    }

    [Fact]
    public void Rows_without_an_answer_are_white_and_marked_where_they_are()
    {
        MadeUpTriangle holed = Bare with { Flags = (x, _) => x > 0.62 ? Validity.NoSolution : Validity.None };

        var marked = TrianglePicture.Of(Draw(holed));
        var hidden = TrianglePicture.Of(Draw(holed, new() { MarkFlags = false }));

        SKPoint[] marks = [.. marked.Picture.MarkersIn(0).Except(hidden.Picture.MarkersIn(0))];
        Assert.NotEmpty(marks);
        Assert.All(marks.Select(marked.PlaceAt), place => Assert.True(place.X > 0.6 && place.X + place.Y < 1.02));
        Assert.Contains("no-solution", marked.Picture.Texts);
        Assert.DoesNotContain("no-solution", hidden.Picture.Texts);
        Assert.Equal(SKColors.White, hidden.ColourAt(0.64, 0.11));
        Assert.NotEqual(SKColors.White, hidden.ColourAt(0.615, 0.11));
        Assert.All(Assert.Single(hidden.FloatingLines), place => Assert.True(place.X < 0.601));
    }

    [Fact]
    public void Each_flagged_liquid_of_a_coarse_grid_has_one_mark_at_its_place()
    {
        MadeUpTriangle band = Bare with { Flags = (_, y) => y == 0.3 ? Validity.NoSolution : Validity.None };

        var marked = TrianglePicture.Of(Draw(band));

        var hidden = TrianglePicture.Of(Draw(band, new() { MarkFlags = false }));
        IEnumerable<Place> places = marked
            .Picture.MarkersIn(0)
            .Except(hidden.Picture.MarkersIn(0))
            .Select(marked.PlaceAt);
        Assert.All(places, place => Assert.Equal(0.3, place.Y, 1e-4));
        Assert.Equal(
            Enumerable.Range(0, 15).Select(step => step / 20.0),
            places.Select(place => Math.Round(place.X, 3))
        );
    }

    [Fact]
    public void Where_marks_cannot_be_on_the_liquids_the_legend_says_that_they_cover_an_area()
    {
        MadeUpTriangle upper = Bare with { Flags = (_, y) => y >= 0.3 ? Validity.FitRange : Validity.None };

        Figure fine = Draw(upper with { X = Axis.Linear("x", 0, 1, 101) });
        Figure beside = Draw(upper, new() { YRange = (0, 0.29) });

        Assert.Contains("fit-range in this area", Picture.Of(fine).Texts);
        Assert.Contains("fit-range in this area", Picture.Of(beside).Texts);
    }

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void Options_that_cannot_apply_are_refused(string message, FigureOptions options) =>
        Assert.Contains(
            message,
            Assert.Throws<EosInputException>(() => Draw(Whole, options)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Options_of_other_plots_get_a_warning() =>
        Assert.Equal(
            ["a triangle has no use for 'x'", "a triangle has no use for 'difference'"],
            Draw(Whole, new() { X = "T", Difference = true }).Warnings
        );

    [Fact]
    public void Liquids_on_one_line_are_refused()
    {
        EosInputException error = Assert.Throws<EosInputException>(() => Draw(Whole with { Y = Axis.Of("y", 0.02) }));

        Assert.Contains("several values of both x and y", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Many_models_with_long_names_leave_all_text_readable()
    {
        string words = string.Join(' ', Enumerable.Repeat("white_dwarf Ågj", 6));
        MadeUpTriangle[] models = [.. Enumerable.Range(0, 5).Select(index => Strip with { Name = $"{words} {index}" })];

        var picture = Picture.Of(Figure.Of(MadeUpTriangle.Table(models), new() { XLabel = words, YLabel = words }));

        Assert.Equal(5, picture.Panels.Length);
        Assert.Empty(picture.Faults());
    }

    private static Figure Draw(MadeUpTriangle model, FigureOptions? options = null) =>
        Figure.Of(MadeUpTriangle.Table(model), options);

    private static void AssertAlike(SKColor expected, SKColor found)
    {
        int[] differences = [expected.Red - found.Red, expected.Green - found.Green, expected.Blue - found.Blue];
        Assert.All(differences, difference => Assert.InRange(difference, -4, 4));
    }
}
