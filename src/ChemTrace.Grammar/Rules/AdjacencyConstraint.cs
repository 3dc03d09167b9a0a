using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary><c>constrainAdj</c>: counts the edges of a matched node that have listed labels. An empty list allows any label.</summary>
internal sealed class AdjacencyConstraint(int node, Comparison count, Term[] nodeLabels, Term[] edgeLabels) : IConstraint
{
    private readonly bool _hasVariables = nodeLabels.Concat(edgeLabels).Any(label => label.Variables.Any());

    public bool Allows(LabeledGraph graph, int[] images, Bindings bindings, bool isComplete)
    {
        if (images[node] < 0 || (_hasVariables && !isComplete))
        {
            return true;
        }

        var neighbors = graph.Neighbors(images[node]);
        var edges = graph.EdgeLabels(images[node]);
        var found = 0;
        for (var slot = 0; slot < neighbors.Length; slot++)
        {
            found += Lists(nodeLabels, graph.Labels[neighbors[slot]], bindings) && Lists(edgeLabels, edges[slot], bindings) ? 1 : 0;
        }

        return count.Holds(found);
    }

    private static bool Lists(Term[] listed, string label, Bindings bindings) =>
        listed.Length == 0 || Array.Exists(listed, term => term.Fits(label, bindings));
}
