using ChemTrace.Core;
using QuikGraph;

namespace ChemTrace.Analysis.Graphs;

/// <summary>
/// The projected Cayley graph of a few atoms (Nøjgaard et al. 2021), which for one atom is its atom transition network. Each slot rule
/// is a function on positions that leaves the atoms of other compounds where they are. The method knows compounds and not molecules:
/// atoms in one compound move together, and a rule does not wait for its other educts.
/// </summary>
public static class CayleyGraph
{
    private const int Lost = -1;

    /// <summary>
    /// Every place that the atoms can be in together, the start first. One edge joins two places for each reaction that leads from one
    /// to the other.
    /// </summary>
    /// <param name="network">The reactions.</param>
    /// <param name="atoms">Where the atoms start.</param>
    /// <param name="maxSize">The most vertices and edges together.</param>
    /// <param name="token">Stops the work.</param>
    /// <exception cref="LimitException">The graph is larger than <paramref name="maxSize"/>.</exception>
    public static IBidirectionalGraph<TrackedAtoms, TaggedEdge<TrackedAtoms, Reaction>> Of(
        Network network, Fragment atoms, int maxSize = 1_000_000, CancellationToken token = default)
    {
        var all = new Side(network.Templates);
        var reactionsOf = network.ReactionsByCompound();
        var graph = new BidirectionalGraph<TrackedAtoms, TaggedEdge<TrackedAtoms, Reaction>>();
        var vertices = new Dictionary<int[], TrackedAtoms>(SequenceComparer.Instance);
        Queue<int[]> open = [];
        Visit([.. atoms.Positions.Select(position => all.Offset(network.IndexOf(atoms.Template)) + position)]);
        while (open.TryDequeue(out var state))
        {
            token.ThrowIfCancellationRequested();
            var compounds = state.Where(at => at != Lost).Select(at => network.Templates[all.Locate(at).Molecule]);
            foreach (var reaction in compounds.SelectMany(compound => reactionsOf[compound]).Distinct())
            {
                foreach (var next in reaction.Rules.SelectMany(rule => Move(network, all, rule, state)).Distinct(SequenceComparer.Instance))
                {
                    graph.AddEdge(new(vertices[state], Visit(next), reaction));
                    if (graph.VertexCount + graph.EdgeCount > maxSize)
                    {
                        throw new LimitException($"more than {maxSize:N0} vertices and edges");
                    }
                }
            }
        }

        return graph;

        TrackedAtoms Visit(int[] state)
        {
            if (!vertices.TryGetValue(state, out var vertex))
            {
                vertices[state] = vertex = new TrackedAtoms([.. state.Select(Place)]);
                graph.AddVertex(vertex);
                open.Enqueue(state);
            }

            return vertex;
        }

        Origin Place(int at) => at != Lost && all.Locate(at) is var (compound, position)
            ? Origin.Of(network.Templates[compound], position)
            : Origin.Unlabeled;
    }

    /// <summary>The rule's images of a state: one for each choice among the copies of an educt, and none if it touches no atom.</summary>
    private static IEnumerable<int[]> Move(Network network, Side all, SlotRule rule, int[] state)
    {
        IEnumerable<int[]>? images = null;
        foreach (var atoms in state.Index().Where(atom => atom.Item != Lost).GroupBy(atom => all.Locate(atom.Item).Molecule))
        {
            var copies = rule.Educts.Index().Where(educt => educt.Item == network.Templates[atoms.Key]).ToList();
            if (copies.Count > 0)
            {
                images = (images ?? [state]).SelectMany(_ => copies, (image, copy) =>
                {
                    int[] moved = [.. image];
                    foreach (var (atom, at) in atoms)
                    {
                        moved[atom] = Destination(rule.EductSide.Offset(copy.Index) + at - all.Offset(atoms.Key));
                    }

                    return moved;
                });
            }
        }

        return images ?? [];

        int Destination(int source) =>
            rule.Map.Sources.IndexOf(source) is var slot and >= 0 && rule.ProductSide.Locate(slot) is var (product, position)
                ? all.Offset(network.IndexOf(rule.Products[product])) + position
                : Lost;
    }
}
