using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary><c>constrainShortestPath</c>: the distance between two matched nodes, which is infinite between two molecules.</summary>
internal sealed class DistanceConstraint(int source, int target, Comparison length) : IConstraint
{
    public bool Allows(LabeledGraph graph, int[] images, Bindings bindings, bool isComplete) =>
        images[source] < 0 || images[target] < 0 || length.Holds(graph.Distance(images[source], images[target]));
}
