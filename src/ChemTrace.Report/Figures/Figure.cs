using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>A finished figure: a title, a drawing and a legend, as the text of a standalone SVG file.</summary>
internal sealed record Figure
{
    private const double MinLegendWidth = 420;
    private const double Margin = 18;

    public Figure(string title, Shape drawing, IEnumerable<Shape> legend)
    {
        var heading = Shape.BoldText(Svg.Shorten(title, 110), 15);
        var entries = legend.ToList();
        var width = Math.Max(MinLegendWidth, entries.Append(heading).Append(drawing).Max(shape => shape.Width));
        var page = Shape.Column([heading, drawing.Padded((width - drawing.Width) / 2, 0), Shape.Flow(entries, width, 20, 7)], Margin);
        Title = title;
        Text = Svg.Document(title, page.Padded(Margin, Margin));
    }

    public string Title { get; }

    public string Text { get; }

    /// <summary>The instances that a reader of the report can choose in it.</summary>
    public IReadOnlyList<Instance> Instances { get; init; } = [];

    public static Shape LegendEntry(Shape sample, string text) => Shape.Row([sample, Shape.Text(text, 11)], 6);

    public static Shape LegendNote(string text) => Shape.Text(text, 11, Svg.Set("fill", Svg.Muted));
}
