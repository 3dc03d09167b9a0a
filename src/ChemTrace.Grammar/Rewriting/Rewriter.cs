using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Rewriting;

/// <summary>Carries out a rule at one match, by double pushout.</summary>
internal static class Rewriter
{
    /// <summary>The result, or null if the rule would create an edge that exists or its conditions on the products fail.</summary>
    public static Rewrite? Apply(Rule rule, LabeledGraph host, int[] match, Bindings bindings)
    {
        // Created nodes go after the host's. Deleted ones stay in the graph without edges, and are left out of the products.
        var images = (int[])match.Clone();
        var labels = new List<string>(host.Labels);
        var deleted = new List<int>();
        foreach (var (node, (left, right)) in rule.Nodes.Index())
        {
            if (right is null)
            {
                deleted.Add(images[node]);
            }
            else if (left is null)
            {
                images[node] = labels.Count;
                labels.Add(Label(rule, right, bindings));
            }
            else
            {
                labels[images[node]] = Label(rule, right, bindings);
            }
        }

        if (RewriteEdges(rule, host, images, bindings) is not { } edges)
        {
            return null;
        }

        var result = new LabeledGraph([.. labels], edges);
        return Array.TrueForAll(rule.ResultConstraints, constraint => constraint.Allows(result, images, bindings, isComplete: true))
            ? new Rewrite(result, host.Size, Array.FindAll(result.Components(), nodes => !deleted.Contains(nodes[0])))
            : null;
    }

    private static LabeledEdge[]? RewriteEdges(Rule rule, LabeledGraph host, int[] images, Bindings bindings)
    {
        var edges = new List<LabeledEdge>(host.Edges);
        foreach (var edge in rule.Edges.Where(edge => !edge.Labels.IsUnchanged))
        {
            var (from, to) = (images[edge.From], images[edge.To]);
            var existing = edges.FindIndex(found => (found.From == from && found.To == to) || (found.From == to && found.To == from));
            if (existing >= 0)
            {
                if (edge.Labels.Left is null)
                {
                    return null;
                }

                edges.RemoveAt(existing);
            }

            if (edge.Labels.Right is { } right)
            {
                edges.Add(new LabeledEdge(from, to, Label(rule, right, bindings)));
            }
        }

        return [.. edges];
    }

    private static string Label(Rule rule, Term term, Bindings bindings) =>
        term.Instantiate(bindings) is { Length: <= GrammarLimits.LabelLength } label
            ? label
            : throw new LimitException(
                $"rule '{rule.Name}' makes a label of over {GrammarLimits.LabelLength} characters; constrain it or limit the rounds");
}
