using ChemTrace.Core;

namespace ChemTrace.Grammar.Graphs;

/// <summary>Assembles a <see cref="LabeledGraph"/> from input, and refuses what a simple graph cannot hold.</summary>
internal sealed class GraphBuilder
{
    private readonly List<string> _labels = [];
    private readonly List<LabeledEdge> _edges = [];
    private readonly HashSet<(int, int)> _joined = [];

    public int AddNode(string label)
    {
        if (_labels.Count == GrammarLimits.GraphNodes)
        {
            throw new InputException($"a graph may have at most {GrammarLimits.GraphNodes} nodes");
        }

        _labels.Add(CheckLabel(label));
        return _labels.Count - 1;
    }

    public void AddEdge(int from, int to, string label)
    {
        if (from == to)
        {
            throw new InputException("an edge joins a node to itself");
        }

        if (!_joined.Add((Math.Min(from, to), Math.Max(from, to))))
        {
            throw new InputException("two edges join the same nodes");
        }

        _edges.Add(new LabeledEdge(from, to, CheckLabel(label)));
    }

    public void AddHydrogens(int node, int count)
    {
        for (var added = 0; added < count; added++)
        {
            AddEdge(node, AddNode(AtomLabel.Hydrogen), BondLabel.Single);
        }
    }

    public LabeledGraph Build() => new([.. _labels], [.. _edges]);

    public static string CheckLabel(string label)
    {
        LookAlikes.Refuse(label);
        return label.Length is > 0 and <= GrammarLimits.LabelLength && !label.Contains('\n')
            ? label
            : throw new InputException($"a label needs 1 to {GrammarLimits.LabelLength} characters on one line");
    }
}
