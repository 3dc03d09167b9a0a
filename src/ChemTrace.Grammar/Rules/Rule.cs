using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary>A double-pushout rule. Its two sides share their nodes, which is the atom map.</summary>
internal sealed class Rule
{
    /// <summary>What the name of an inverse rule ends in, here as in MØD.</summary>
    public const string InverseSuffix = ", inverse";

    public Rule(string name, SourceLocation location, RuleLabels[] nodes, RuleEdge[] edges, int variableCount)
    {
        (Name, Location, Nodes, Edges, VariableCount) = (name, location, nodes, edges, variableCount);
        LeftComponents = ComponentsOf(labels => labels.Left);
        RightComponentCount = ComponentsOf(labels => labels.Right).Length;
        if (LeftComponents.Length > GrammarLimits.RuleComponents)
        {
            throw Error($"has more than {GrammarLimits.RuleComponents} separate parts on its left side");
        }

        var bound = LeftVariables(nodes, edges);
        var used = nodes.Concat(edges.Select(edge => edge.Labels)).SelectMany(labels => labels.Right?.Variables ?? []);
        if (used.FirstOrDefault(term => !bound.Contains(term.Variable)) is { } free)
        {
            throw Error($"has the variable {free.Symbol} on its right side only, so that its products would not be molecules");
        }
    }

    public string Name { get; }

    public SourceLocation Location { get; }

    public RuleLabels[] Nodes { get; }

    public RuleEdge[] Edges { get; }

    public int VariableCount { get; }

    /// <summary>The conditions on the match in the educts.</summary>
    public IConstraint[] Constraints { get; init; } = [];

    /// <summary>The conditions on the products, which only an inverse rule has.</summary>
    public IConstraint[] ResultConstraints { get; private init; } = [];

    /// <summary>The nodes of each connected part of the left side.</summary>
    public int[][] LeftComponents { get; }

    /// <summary>The connected parts of the right side. Each product holds at least one.</summary>
    public int RightComponentCount { get; }

    public static HashSet<int> LeftVariables(RuleLabels[] nodes, RuleEdge[] edges) =>
        [.. nodes.Concat(edges.Select(edge => edge.Labels))
            .SelectMany(labels => labels.Left?.Variables ?? [])
            .Select(term => term.Variable)];

    /// <summary>
    /// The rule that undoes exactly what this one does. Constraints on the graph therefore move to its products, while those on
    /// variables hold for either side.
    /// </summary>
    public Rule Invert() => new(
        Name + InverseSuffix,
        Location,
        [.. Nodes.Select(node => node.Swapped)],
        [.. Edges.Select(edge => edge with { Labels = edge.Labels.Swapped })],
        VariableCount)
    {
        Constraints = [.. Constraints.OfType<LabelConstraint>(), .. ResultConstraints],
        ResultConstraints = [.. Constraints.Where(constraint => constraint is not LabelConstraint)],
    };

    /// <summary>The most by which an application lowers the number of atoms.</summary>
    public int AtomLoss() => Nodes.Count(node => node.Right is null) - Nodes.Count(node => node.Left is null);

    /// <summary>An upper bound on how far an application lowers the number of carbons.</summary>
    public int CarbonLoss() => Nodes.Where(node => !node.IsUnchanged).Sum(node =>
        (node.Left is { } left && (!left.IsConstant || AtomLabel.IsCarbon(left.Symbol)) ? 1 : 0)
        - (node.Right is { IsConstant: true } right && AtomLabel.IsCarbon(right.Symbol) ? 1 : 0));

    private int[][] ComponentsOf(Func<RuleLabels, Term?> side)
    {
        var sets = new DisjointSets(Nodes.Length);
        foreach (var edge in Edges.Where(edge => side(edge.Labels) is not null))
        {
            sets.Union(edge.From, edge.To);
        }

        return [.. sets.Sets().Where(nodes => side(Nodes[nodes[0]]) is not null)];
    }

    private InputException Error(string fault) => new($"rule '{Name}' {fault}") { Location = Location };
}
