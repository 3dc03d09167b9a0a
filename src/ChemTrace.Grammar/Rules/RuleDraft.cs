using ChemTrace.Core;

namespace ChemTrace.Grammar.Rules;

/// <summary>A rule as it was read, with labels still text: whether they are terms can depend on the other rules of its grammar.</summary>
internal sealed class RuleDraft(string name, SourceLocation location)
{
    private readonly SortedDictionary<int, (string? Left, string? Right)> _nodes = [];
    private readonly SortedDictionary<(int From, int To), (string? Left, string? Right)> _edges = [];

    public string Name => name;

    public LabelType? DeclaredLabels { get; init; }

    public List<ConstraintDraft> Constraints { get; } = [];

    public bool NeedsTerms => DeclaredLabels is { } declared ? declared == LabelType.Term : Labels.Any(TermParser.HasNamedVariable);

    /// <summary>Whether the rule has a <c>*</c> and does not say how it is meant.</summary>
    public bool HasUndeclaredStar => DeclaredLabels is null && Labels.Any(TermParser.HasStar);

    private IEnumerable<string> Labels => _nodes.Values.Concat(_edges.Values)
        .SelectMany(labels => new[] { labels.Left, labels.Right }.OfType<string>())
        .Concat(Constraints.SelectMany(constraint => constraint.Labels));

    /// <summary>Adds a node. Without a label, it must have got one on these sides before.</summary>
    public void AddNode(int id, RuleSides sides, string? label)
    {
        _nodes[id] = Merge(_nodes.GetValueOrDefault(id), sides, label, $"node {id}");
        if (_nodes.Count > GrammarLimits.RuleNodes)
        {
            throw new InputException($"a rule may have at most {GrammarLimits.RuleNodes} nodes");
        }
    }

    public void AddEdge(int from, int to, RuleSides sides, string? label)
    {
        var ends = from == to ? throw new InputException($"an edge joins node {from} to itself") : (Math.Min(from, to), Math.Max(from, to));
        _edges[ends] = Merge(_edges.GetValueOrDefault(ends), sides, label, $"the edge between nodes {from} and {to}");
    }

    public Rule Build(LabelType labels)
    {
        var blamed = location;
        try
        {
            var terms = new TermParser(labels);
            var indices = _nodes.Keys.Index().ToDictionary(node => node.Item, node => node.Index);
            RuleLabels[] nodes = [.. _nodes.Values.Select(node => Parse(node, terms))];
            RuleEdge[] edges = [.. _edges.Keys.Select(ends => BuildEdge(ends, indices, terms))];
            var scope = new RuleScope(
                terms,
                indices.Where(node => nodes[node.Value].Left is not null).ToDictionary(),
                Rule.LeftVariables(nodes, edges));
            var constraints = new List<IConstraint>();
            foreach (var constraint in Constraints)
            {
                blamed = constraint.Location;
                constraints.Add(constraint.Build(scope));
            }

            blamed = location;
            return new Rule(name, location, nodes, edges, terms.VariableCount) { Constraints = [.. constraints] };
        }
        catch (InputException error)
        {
            throw error.At(blamed);
        }
    }

    private RuleEdge BuildEdge((int From, int To) ends, Dictionary<int, int> indices, TermParser terms)
    {
        var edge = _edges[ends];
        foreach (var end in (int[])[ends.From, ends.To])
        {
            var node = _nodes.GetValueOrDefault(end);
            var side = edge.Left is not null && node.Left is null ? "left" : edge.Right is not null && node.Right is null ? "right" : null;
            if (side is not null)
            {
                throw new InputException($"the edge between nodes {ends.From} and {ends.To} is on the {side} side, but node {end} is not");
            }
        }

        return new RuleEdge(indices[ends.From], indices[ends.To], Parse(edge, terms));
    }

    // The same text on both sides is read once, so that an anonymous variable in it is the same on both.
    private static RuleLabels Parse((string? Left, string? Right) labels, TermParser terms)
    {
        var left = labels.Left is null ? null : terms.Parse(labels.Left);
        return new RuleLabels(left, labels.Right == labels.Left ? left : labels.Right is null ? null : terms.Parse(labels.Right));
    }

    private static (string?, string?) Merge((string? Left, string? Right) known, RuleSides sides, string? label, string what)
    {
        var (onLeft, onRight) = (sides != RuleSides.Right, sides != RuleSides.Left);
        if (label is null)
        {
            var bare = onLeft && known.Left is null ? "left" : onRight && known.Right is null ? "right" : null;
            return bare is null ? known : throw new InputException($"{what} has no label on the {bare} side");
        }

        if ((onLeft && known.Left is not null) || (onRight && known.Right is not null))
        {
            throw new InputException($"{what} is listed twice; its label belongs once in the context, or once on each side");
        }

        return (onLeft ? label : known.Left, onRight ? label : known.Right);
    }
}
