using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws how one instance arises from the starting instances.</summary>
internal static class DerivationFigure
{
    /// <summary>Draws the steps, earliest first, without the products that lead nowhere.</summary>
    /// <exception cref="FigureException">The derivation is too large to draw.</exception>
    public static Figure Draw(string title, IReadOnlyList<Hyperedge> steps, Instance goal, CancellationToken token = default)
    {
        // An educt that no earlier step made was there at the start. Only what first makes an instance points to it, so no arrow goes up.
        var roles = new OrderedDictionary<Instance, CardRole>();
        HashSet<Instance> known = [];
        List<(Hyperedge, IEnumerable<Instance>, bool)> arrows = [];
        foreach (var step in steps)
        {
            foreach (var educt in step.Educts)
            {
                roles.TryAdd(educt, known.Add(educt) ? CardRole.Start : CardRole.Plain);
            }

            arrows.Add((step, [.. step.Products.Where(known.Add)], false));
        }

        roles[goal] = CardRole.Marked;
        return HypergraphFigure.Draw(title, roles.Select(card => (card.Key, card.Value)), arrows, new Palette(roles.Keys), token);
    }
}
