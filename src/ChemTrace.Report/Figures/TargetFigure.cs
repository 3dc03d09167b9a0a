using ChemTrace.Analysis.Graphs;
using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws how the patterns of one compound follow each other, with the steady ones marked.</summary>
internal static class TargetFigure
{
    /// <summary>More edges make a tangle, so each strongly connected component then becomes one box.</summary>
    private const int MaxSingleEdges = 60;

    /// <exception cref="FigureException">The graph cannot be drawn.</exception>
    public static Figure Draw(TargetGraph target, List<TargetEdge> edges, Configuration start, Palette palette, CancellationToken token)
    {
        var instances = target.Size <= Diagram.MaxBoxes ? target.Instances.ToList() : throw FigureException.TooLarge();
        var starting = start.Instances.ToHashSet();
        var isCondensed = edges.Count > MaxSingleEdges && target.ComponentCount < target.Size;
        var diagram = new Diagram { IsHorizontal = true };
        foreach (var box in Enumerable.Range(0, target.Size).GroupBy(BoxOf))
        {
            var mark = target.IsSteady(box.First()) ? CardRole.Marked : CardRole.Plain;
            var shape = box.Count() == 1
                ? DrawCard(box.First(), mark)
                : Pack([.. box.Select(index => DrawCard(index, CardRole.Plain))], mark);
            diagram.Add(shape, box.Any(index => starting.Contains(instances[index])));
        }

        AddArrows(diagram, edges.Where(edge => !isCondensed || BoxOf(edge.From) != BoxOf(edge.To))
            .Select(edge => (new TargetEdge(BoxOf(edge.From), BoxOf(edge.To), edge.Last), target.IsSteady(edge.From))));
        var name = Svg.Shorten(target.Instances.Template.Name, Card.MaxName);
        Shape?[] legend =
        [
            .. palette.Legend(instances.SelectMany(instance => instance.Origins)),
            instances.Any(starting.Contains) ? Card.LegendEntry(CardRole.Start, "there at the start") : null,
            target.SteadyCount > 0 ? Card.LegendEntry(CardRole.Marked, "steady") : null,
            isCondensed ? Figure.LegendNote("The patterns in one frame all lead to each other.") : null,
            edges.Count == 0 || (isCondensed && target.ComponentCount == 1)
                ? null
                : Figure.LegendNote("An arrow is a route from one pattern to the next, named for its last reaction."),
        ];
        return new Figure($"Target graph of {name}", diagram.Draw(token), legend.OfType<Shape>()) { Instances = instances };

        int BoxOf(int index) => isCondensed ? target.ComponentOf(index) : index;

        Shape DrawCard(int index, CardRole mark) =>
            Card.Draw(instances[index], palette, starting.Contains(instances[index]) ? mark | CardRole.Start : mark, showsName: false)
                .With(Svg.Data("pattern", instances[index].Pattern));
    }

    private static Shape Pack(List<Shape> cards, CardRole role)
    {
        const double Gap = 6;
        var columns = Math.Ceiling(Math.Sqrt(1.5 * cards.Count * cards[0].Height / cards[0].Width));
        return Card.Frame(Shape.Flow(cards, columns * (cards[0].Width + Gap), Gap, Gap).Padded(2, 4), role);
    }

    private static void AddArrows(Diagram diagram, IEnumerable<(TargetEdge Edge, bool IsSteady)> edges)
    {
        var arrows = edges.DistinctBy(arrow => (arrow.Edge.From, arrow.Edge.To)).ToList();
        var present = arrows.Select(arrow => arrow.Edge).ToHashSet();
        foreach (var ((from, to, last), isSteady) in arrows)
        {
            var isMutual = from != to && present.Contains(new TargetEdge(to, from, last));
            if (!isMutual || from < to)
            {
                diagram.Add(new Arrow(from, to)
                {
                    Label = ReactionDiagram.Label(last.Id),
                    HasTail = isMutual,
                    IsBold = isSteady,
                    Tags = [Svg.Data("reaction", last.Id), Svg.Data("ends", $"{from} > {to}")],
                });
            }
        }
    }
}
