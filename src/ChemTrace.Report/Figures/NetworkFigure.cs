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
        var diagram = new ReactionDiagram();
        foreach (var instance in shown)
        {
            var isTracer = tracers.Contains(instance.Template);
            diagram.AddCard(Card.Draw(instance, palette, isTracer ? CardRole.Start : CardRole.Plain), instance.Template.Size, isTracer);
        }

        foreach (var reaction in network.ReactionsById)
        {
            var (educts, products) = (reaction.Educts.Select(network.IndexOf), reaction.Products.Select(network.IndexOf));
            diagram.AddReaction(reaction.Id, educts, products);
            if (reaction.IsReversible)
            {
                diagram.AddReaction(reaction.Id, products, educts, isReverse: true);
            }
        }

        var origins = shown.SelectMany(instance => instance.Origins).Where(origin => origin.IsLabeled);
        return diagram.Draw("Reaction network", [.. palette.Legend(origins), Card.LegendEntry(CardRole.Start, "tracer")], token);
    }
}
