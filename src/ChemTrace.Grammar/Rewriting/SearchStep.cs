using ChemTrace.Grammar.Graphs;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Rewriting;

/// <summary>The placing of one node of a rule's left side, in an order where each node but a part's first has a placed neighbor.</summary>
/// <param name="Component">The connected part that the node is in.</param>
/// <param name="Node">The node of the rule.</param>
/// <param name="Degree">Its edges on the left side.</param>
/// <param name="Links">Its edges to nodes that are placed before it.</param>
internal sealed record SearchStep(int Component, int Node, int Degree, (int Node, Term Label)[] Links)
{
    /// <summary>Orders the nodes of each part so that those with the fewest candidates come first, and hydrogens last.</summary>
    public static SearchStep[] Plan(Rule rule)
    {
        var links = rule.Edges
            .Where(edge => edge.Labels.Left is not null)
            .SelectMany(edge => new[] { edge, edge with { From = edge.To, To = edge.From } })
            .ToLookup(edge => edge.From, edge => (Node: edge.To, Label: edge.Labels.Left!));
        var steps = new List<SearchStep>();
        var placed = new bool[rule.Nodes.Length];
        foreach (var (component, nodes) in rule.LeftComponents.Index())
        {
            var frontier = new PriorityQueue<int, (int, int)>();
            frontier.Enqueue(nodes.MinBy(Rank), default);
            while (frontier.TryDequeue(out var node, out _))
            {
                if (!placed[node])
                {
                    steps.Add(new SearchStep(component, node, links[node].Count(), [.. links[node].Where(link => placed[link.Node])]));
                    placed[node] = true;
                    frontier.EnqueueRange(links[node].Select(link => (link.Node, Rank(link.Node))));
                }
            }
        }

        return [.. steps];

        (int Commonness, int Node) Rank(int node) => (Commonness(rule.Nodes[node].Left!), node);
    }

    private static int Commonness(Term label) => label switch
    {
        { IsConstant: false } => 3,
        { Symbol: AtomLabel.Hydrogen } => 4,
        { Symbol: "C" } => 2,
        { Symbol: "O" } => 1,
        _ => 0,
    };
}
