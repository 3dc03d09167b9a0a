using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary>A condition on a match.</summary>
internal interface IConstraint
{
    /// <summary>Whether the match satisfies the condition or, if it is not complete, still may.</summary>
    /// <param name="graph">The graph that is matched.</param>
    /// <param name="images">The graph's node for each node of the rule, or -1 where there is none yet.</param>
    /// <param name="bindings">The variables bound so far.</param>
    /// <param name="isComplete">Whether the whole rule is matched.</param>
    bool Allows(LabeledGraph graph, int[] images, Bindings bindings, bool isComplete);
}
