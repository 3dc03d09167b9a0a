using ChemTrace.Analysis.Explanation;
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
}
