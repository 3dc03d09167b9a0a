using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>Reads a network from the side of its compounds.</summary>
internal static class Incidence
{
    /// <summary>The reactions that each compound takes part in, on either side, ordered by id.</summary>
    public static ILookup<Template, Reaction> ReactionsByCompound(this Network network) => network.ReactionsById
        .SelectMany(reaction => reaction.Educts.Union(reaction.Products), (reaction, compound) => (reaction, compound))
        .ToLookup(use => use.compound, use => use.reaction);
}
