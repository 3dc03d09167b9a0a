using ChemTrace.Core;

namespace ChemTrace.Report.Drawing;

/// <summary>Boxes and arrows that wait for their layout. Adding too many throws a <see cref="FigureException"/>.</summary>
internal sealed class Diagram
{
    /// <summary>More than this cannot be read on a page, and layout time grows faster than the square.</summary>
    public const int MaxBoxes = 300;

    public const int MaxArrows = 450;

    private const double Gap = 28;

    private readonly List<Shape> _boxes = [];
    private readonly HashSet<int> _starts = [];
    private readonly List<Arrow> _arrows = [];

    /// <summary>Whether arrows run from left to right, and not downward.</summary>
    public bool IsHorizontal { get; init; }

    /// <summary>Adds a box and gives its index. Cycles are cut open so that they begin at a box that <paramref name="isStart"/>.</summary>
    public int Add(Shape box, bool isStart = false)
    {
        if (isStart)
        {
            _starts.Add(_boxes.Count);
        }

        _boxes.Add(_boxes.Count < MaxBoxes ? box.With(Svg.Data("box", $"{_boxes.Count}")) : throw FigureException.TooLarge());
        return _boxes.Count - 1;
    }

    public void Add(Arrow arrow) => _arrows.Add(_arrows.Count < MaxArrows ? arrow : throw FigureException.TooLarge());

    /// <summary>Lays out each connected part by itself, and packs the parts with the tallest first.</summary>
    /// <exception cref="FigureException">The diagram is too tangled.</exception>
    public Shape Draw(CancellationToken token)
    {
        var parts = LayeredDrawing.Run(_boxes, ConnectedParts(), IsHorizontal, token).OrderByDescending(part => part.Height).ToList();
        var area = parts.Sum(part => (part.Width + Gap) * (part.Height + Gap));
        var width = Math.Max(1.3 * Math.Sqrt(area), parts.Select(part => part.Width).DefaultIfEmpty().Max());
        return Shape.Flow(parts, width, Gap, Gap, align: 0);
    }

    private List<(int[] Boxes, Arrow[] Arrows)> ConnectedParts()
    {
        var parts = new DisjointSets(_boxes.Count);
        foreach (var arrow in _arrows)
        {
            parts.Union(arrow.From, arrow.To);
        }

        var arrowsOf = _arrows.ToLookup(arrow => parts.Find(arrow.From));
        return [.. parts.Sets().Select(part => (part.OrderBy(box => !_starts.Contains(box)).ToArray(), arrowsOf[part[0]].ToArray()))];
    }
}
