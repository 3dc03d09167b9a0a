using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws the compounds and reactions, with the tracers in their starting colors.</summary>
internal static class NetworkFigure
{
    /// <exception cref="FigureException">The network cannot be drawn.</exception>
    public static Figure Draw(Network network, Configuration start, Palette palette, CancellationToken token)
    {
        var tracers = start.Instances.Where(Isotopes.IsLabeled).ToLookup(instance => instance.Template);
        var shown = network.Templates.Select(template => tracers[template].FirstOrDefault() ?? Instance.Unlabeled(template)).ToList();
        var diagram = new Diagram();
        foreach (var instance in shown)
        {
            diagram.Add(Card.Draw(instance, palette, tracers.Contains(instance.Template) ? CardRole.Start : CardRole.Plain));
        }

        var arrows = new ReactionArrows();
        foreach (var reaction in network.ReactionsById)
        {
            var (educts, products) = (reaction.Educts.Select(network.IndexOf), reaction.Products.Select(network.IndexOf));
            arrows.Add(reaction.Id, educts, products);
            if (reaction.IsReversible)
            {
                arrows.Add(reaction.Id, products, educts, isReverse: true);
            }
        }

        arrows.AddTo(diagram);
        var origins = shown.SelectMany(instance => instance.Origins).Where(origin => origin.IsLabeled);
        return new Figure("Reaction network", diagram.Draw(token), [.. palette.Legend(origins), Card.LegendEntry(CardRole.Start, "tracer")]);
    }
}
