using Microsoft.Msagl.Core.DataStructures;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;

namespace ChemTrace.Report.Drawing;

/// <summary>
/// Moves labels onto their arrows, or right beside them where they would cover something. Msagl's own places are often struck through
/// by a slanting arrow, or nearer to a neighbor.
/// </summary>
internal sealed class LabelPlacer(GeometryGraph graph)
{
    private const double Clearance = 2;
    private const double SampleDistance = 5;

    /// <summary>Covering text is as bad as covering this many arrows.</summary>
    private const int CostOfText = 5;

    /// <summary>Where along its arrow a label may sit, the best first.</summary>
    private static readonly double[] Shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

    private readonly List<Rectangle> _taken = [.. graph.Nodes.Select(node => node.BoundingBox)];

    private readonly List<(Edge Edge, Rectangle Bounds, Point[] Points)> _lines =
        [.. graph.Edges.Select(edge => (edge, edge.Curve.BoundingBox, Sample(edge.Curve)))];

    /// <summary>Gives the center of the edge's label, and keeps later labels away from it.</summary>
    public Point Place(Edge edge)
    {
        var size = new Size(edge.Label.Width + (2 * Clearance), edge.Label.Height + Clearance);
        var place = Centers(edge).Select(center => new Rectangle(size, center)).MinBy(box => Cost(box, edge));
        _taken.Add(place);
        return place.Center;
    }

    private static Point[] Sample(ICurve curve)
    {
        var count = 1 + (int)(curve.Length / SampleDistance);
        return [.. Enumerable.Range(0, count + 1).Select(i => curve[double.Lerp(curve.ParStart, curve.ParEnd, (double)i / count)])];
    }

    /// <summary>The two centers at which the label just clears its arrow.</summary>
    private static Point[] Beside(Edge edge, double place)
    {
        var normal = edge.Curve.Derivative(place).Rotate(Math.PI / 2).Normalize();
        var reach = ((Math.Abs(normal.X) * edge.Label.Width) + (Math.Abs(normal.Y) * edge.Label.Height)) / 2;
        var offset = Math.Abs(normal.X) > 0.5
            ? new Point((reach + 1) / Math.Abs(normal.X), 0)
            : new Point(0, (reach + 1) / Math.Abs(normal.Y));
        return [edge.Curve[place] + offset, edge.Curve[place] - offset];
    }

    private IEnumerable<Point> Centers(Edge edge)
    {
        if (edge.Source == edge.Target)
        {
            return [edge.Label.Center];
        }

        var (curve, label) = (edge.Curve, edge.Label);
        var along = Shares.Select(share => curve.GetParameterAtLength(share * curve.Length));
        double[] places = curve.Length < (2 * label.Width) + 40 ? [.. along] : [curve.ClosestParameter(label.Center), .. along];
        var size = new Size(label.Width, label.Height);
        var beside = places.SelectMany(place => Beside(edge, place))
            .Where(center => graph.BoundingBox.Contains(new Rectangle(size, center)));
        var centers = places.Select(place => curve[place]).Concat(beside);

        // Between two arrows that run close together, a label could belong to either, so the outer side comes first.
        var middle = curve[places[0]];
        var twin = edge.Source.Edges.Where(other => other != edge && edge.Target.Edges.Contains(other))
            .Select(other => other.Curve[other.Curve.ClosestParameter(middle)])
            .Where(point => Math.Abs(point.X - middle.X) < label.Width && Math.Abs(point.Y - middle.Y) < 2 * label.Height)
            .ToList();
        return twin.Count == 0 ? centers : beside.Take(2).Where(center => (center - middle) * (twin[0] - middle) < 0).Concat(centers);
    }

    private int Cost(Rectangle box, Edge own) => (CostOfText * _taken.Count(other => other.Intersects(box)))
        + _lines.Count(line => line.Edge != own && line.Bounds.Intersects(box) && Array.Exists(line.Points, box.Contains));
}
