using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws instances and the hyperedges between them.</summary>
internal static class HypergraphFigure
{
    /// <summary>Draws the cards, and each hyperedge between those of its ends that have one.</summary>
    /// <exception cref="FigureException">The graph cannot be drawn.</exception>
    public static Figure Draw(
        string title,
        IEnumerable<(Instance Instance, CardRole Role)> cards,
        IEnumerable<Hyperedge> hyperedges,
        Palette palette,
        CancellationToken token)
    {
        var diagram = new Diagram();
        Dictionary<Instance, int> boxes = [];
        var hasStart = false;
        foreach (var (instance, role) in cards)
        {
            boxes[instance] = diagram.Add(Card.Draw(instance, palette, role).With(Svg.Data("pattern", instance.Pattern)));
            hasStart |= role == CardRole.Start;
        }

        var arrows = new ReactionArrows();
        foreach (var hyperedge in hyperedges)
        {
            arrows.Add(hyperedge.Rule.Reaction.Id, Boxes(hyperedge.Educts), Boxes(hyperedge.Products), hyperedge.Rule.IsReverse);
        }

        arrows.AddTo(diagram);
        var legend = palette.Legend(boxes.Keys.SelectMany(instance => instance.Origins)).ToList();
        if (hasStart)
        {
            legend.Add(Card.LegendEntry(CardRole.Start, "there at the start"));
        }

        if (arrows.HasMerged)
        {
            legend.Add(Figure.LegendNote("(n): n hyperedges with the same ends"));
        }

        return new Figure(title, diagram.Draw(token), legend);

        IEnumerable<int> Boxes(IEnumerable<Instance> ends) => ends.Where(boxes.ContainsKey).Select(end => boxes[end]);
    }
}
