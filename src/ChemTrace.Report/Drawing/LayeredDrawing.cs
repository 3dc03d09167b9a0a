using System.Xml.Linq;
using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace ChemTrace.Report.Drawing;

/// <summary>Lays out a connected diagram in layers with Msagl, and turns the geometry into SVG.</summary>
internal sealed class LayeredDrawing
{
    private const double HeadLength = 8;
    private const int PatienceSeconds = 10;
    private const int StackBytes = 64 << 20;

    private readonly GeometryGraph _graph = new();

    private LayeredDrawing(IReadOnlyList<Shape> shapes, int[] boxes, Arrow[] arrows)
    {
        var nodes = boxes.ToDictionary(box => box, box => new Node(Outline(shapes[box]), shapes[box]));
        foreach (var box in boxes)
        {
            _graph.Nodes.Add(nodes[box]);
        }

        foreach (var arrow in arrows)
        {
            var edge = new Edge(nodes[arrow.From], nodes[arrow.To]) { UserData = arrow };
            edge.EdgeGeometry.TargetArrowhead = arrow.HasHead ? new Arrowhead { Length = HeadLength } : null;
            edge.EdgeGeometry.SourceArrowhead = arrow.HasTail ? new Arrowhead { Length = HeadLength } : null;
            if (arrow.Label is { } label)
            {
                edge.Label = new Label(label.Width, label.Height, edge);
            }

            _graph.Edges.Add(edge);
        }
    }

    /// <summary>Draws each part. Msagl seldom looks at its token, so it gets a thread that can be left behind.</summary>
    /// <exception cref="FigureException">The layout failed or took too long.</exception>
    public static List<Shape> Run(
        IReadOnlyList<Shape> shapes, List<(int[] Boxes, Arrow[] Arrows)> parts, bool isHorizontal, CancellationToken token)
    {
        var stop = new CancelToken();
        var layout = new Task<List<Shape>>(
            () => parts.ConvertAll(part => new LayeredDrawing(shapes, part.Boxes, part.Arrows).Draw(isHorizontal, stop)));
        new Thread(() => layout.RunSynchronously(), StackBytes) { IsBackground = true }.Start();
        try
        {
            return layout.Wait(TimeSpan.FromSeconds(PatienceSeconds), token)
                ? layout.Result
                : throw new FigureException($"too tangled to lay out in {PatienceSeconds} s");
        }
        catch (AggregateException error)
        {
            throw new FigureException("the layout library failed on it", error.InnerException);
        }
        finally
        {
            stop.Canceled = true;
        }
    }

    private static ICurve Outline(Shape box) => CurveFactory.CreateRectangle(box.Width, box.Height, default);

    /// <summary>Msagl's loops span their box, and cross the arrows that arrive at it. This draws one together toward its end.</summary>
    private static void Tighten(Edge loop)
    {
        const double Scale = 0.6;
        var anchor = loop.EdgeGeometry.TargetArrowhead?.TipPosition ?? loop.Curve.End;
        var shrink = PlaneTransformation.ScaleAroundCenterTransformation(Scale, anchor);
        var apex = loop.Curve[(loop.Curve.ParStart + loop.Curve.ParEnd) / 2];
        loop.Curve = loop.Curve.Transform(shrink);
        loop.Label?.Center += (shrink * apex) - apex;
    }

    private Shape Draw(bool isHorizontal, CancelToken stop)
    {
        // The more arrows there are beyond those of a tree, the more room they need to cross at an angle that the eye can follow.
        var crowding = Math.Clamp(((double)_graph.Edges.Count / _graph.Nodes.Count) - 1, 0, 0.6);
        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = isHorizontal ? 34 : 16,
            LayerSeparation = 22 + ((isHorizontal ? 30 : 80) * crowding),
            MinNodeHeight = 1,
            MinNodeWidth = 1,
            BrandesThreshold = 1500,
        };
        if (isHorizontal)
        {
            settings.Transformation = PlaneTransformation.Rotation(Math.PI / 2);
        }

        new LayeredLayout(_graph, settings).Run(stop);
        foreach (var loop in _graph.Edges.Where(edge => edge.Source == edge.Target))
        {
            Tighten(loop);
        }

        _graph.Margins = 0;
        _graph.UpdateBoundingBox();
        var labels = new LabelPlacer(_graph);
        var content = Svg.Element(
            "g",
            _graph.Edges.Select(DrawArrow),
            _graph.Edges.Where(edge => edge.Label is not null).Select(edge => DrawLabel((Arrow)edge.UserData, labels.Place(edge))),
            _graph.Nodes.Select(node => Place((Shape)node.UserData, node.Center)));
        return new Shape(content, _graph.Width, _graph.Height);
    }

    private XElement DrawArrow(Edge edge)
    {
        var arrow = (Arrow)edge.UserData;
        var (curve, ends) = (edge.Curve, edge.EdgeGeometry);
        var color = arrow.IsBold ? Svg.Ink : Svg.Muted;
        var (head, tail) = (Head(curve.End, ends.TargetArrowhead), Head(curve.Start, ends.SourceArrowhead));
        var (solid, hollow) = arrow.IsTailHollow ? (head, tail) : (head + tail, "");
        return Svg.Element(
            "g",
            arrow.Tags,
            Svg.Path(
                $"M{Text(curve.Start)}{Segments(curve)}",
                Svg.Set("fill", "none"),
                Svg.Set("stroke", color),
                Svg.Set("stroke-width", arrow.IsBold ? 2 : 1.1)),
            solid.Length > 0 ? Svg.Path(solid, Svg.Set("fill", color)) : null,
            hollow.Length > 0 ? Svg.Path(hollow, Svg.Hollow) : null);
    }

    private XElement DrawLabel(Arrow arrow, Point center) =>
        Place(arrow.Label!.Boxed(3, Svg.Set("fill", Svg.Paper)).With(arrow.Tags, Svg.Set("class", "label")), center);

    private string Head(Point foot, Arrowhead? head)
    {
        if (head is null)
        {
            return "";
        }

        foot = head.TipPosition + (HeadLength * (foot - head.TipPosition).Normalize());
        var side = 0.42 * (head.TipPosition - foot).Rotate(Math.PI / 2);
        return $"M{Text(head.TipPosition)}L{Text(foot + side)}L{Text(foot - side)}Z";
    }

    private string Segments(ICurve curve) => curve switch
    {
        Curve whole => string.Concat(whole.Segments.Select(Segments)),
        CubicBezierSegment bezier => $"C{Text(bezier.B(1))} {Text(bezier.B(2))} {Text(bezier.B(3))}",
        LineSegment line => $"L{Text(line.End)}",
        _ => string.Concat(Enumerable.Range(1, 12).Select(i => $"L{Text(curve[double.Lerp(curve.ParStart, curve.ParEnd, i / 12.0)])}")),
    };

    // Msagl's y axis points up, and SVG's down.
    private XElement Place(Shape shape, Point center) =>
        shape.At(center.X - _graph.Left - (shape.Width / 2), _graph.Top - center.Y - (shape.Height / 2));

    private string Text(Point point) => $"{Svg.Number(point.X - _graph.Left)},{Svg.Number(_graph.Top - point.Y)}";
}
