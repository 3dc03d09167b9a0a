using ChemTrace.Analysis.Graphs;
using ChemTrace.Core;
using ChemTrace.Report.Drawing;
using QuikGraph;

namespace ChemTrace.Report.Figures;

/// <summary>Draws a projected Cayley graph: each box says where each tracked atom is.</summary>
internal static class TrackFigure
{
    /// <exception cref="FigureException">The graph cannot be drawn.</exception>
    public static Figure Draw(
        string title, IBidirectionalGraph<TrackedAtoms, TaggedEdge<TrackedAtoms, Reaction>> graph, CancellationToken token)
    {
        var start = graph.Vertices.First();
        var palette = new Palette(start.Places);
        var diagram = new ReactionDiagram();
        var boxes = graph.Vertices.ToDictionary(vertex => vertex, vertex =>
        {
            var lines = start.Places.Zip(vertex.Places, (atom, place) => Figure.LegendEntry(palette[atom].Draw(), Describe(place)));
            var card = Card.Frame(Shape.Column([.. lines], 2), vertex == start ? CardRole.Start : CardRole.Plain);
            return diagram.AddCard(card, vertex.Places.Length, vertex == start);
        });
        foreach (var edge in graph.Edges)
        {
            diagram.AddReaction(edge.Tag.Id, [boxes[edge.Source]], [boxes[edge.Target]]);
        }

        return diagram.Draw(title, [.. palette.Legend(start.Places), Card.LegendEntry(CardRole.Start, "start")], token);
    }

    private static string Describe(Origin place) => place.IsLabeled ? Svg.Shorten($"{place}", Card.MaxName) : "lost";
}
