using ChemTrace.Analysis.Explanation;
using ChemTrace.Core;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws how one instance arises from the starting instances.</summary>
internal static class DerivationFigure
{
    /// <summary>Draws the steps, each with only the products that the derivation takes from it.</summary>
    /// <exception cref="FigureException">The derivation is too large to draw.</exception>
    public static Figure Draw(string title, Derivation derivation, CancellationToken token = default)
    {
        var stages = derivation.Stages.ToList();
        var parts = stages.SelectMany(stage => stage.Educts).Append(derivation).Distinct().ToList();
        var made = parts.Where(part => part.Hyperedge is not null).ToLookup(part => $"{part.Hyperedge}", part => part.Instance);
        var cards = parts.Select(part => (part.Instance,
            (part.Hyperedge is null ? CardRole.Start : CardRole.Plain) | (part == derivation ? CardRole.Marked : CardRole.Plain)));
        var steps = stages.Select(stage => stage.Hyperedge!).Select(step => (step, step.Products.Where(made[$"{step}"].Contains), false));
        return HypergraphFigure.Draw(title, cards, steps, new Palette(parts.Select(part => part.Instance)), token);
    }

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
