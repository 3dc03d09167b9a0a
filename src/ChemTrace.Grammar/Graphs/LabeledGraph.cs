using ChemTrace.Core;

namespace ChemTrace.Grammar.Graphs;

/// <summary>
/// A simple undirected graph with text on its nodes and edges: a molecule as a grammar sees it. Every hydrogen is a node, and
/// labels are compared whole, so that charges, isotopes and Kekulé forms all tell graphs apart.
/// </summary>
internal sealed class LabeledGraph
{
    // The neighbors of node n are _neighbors[_starts[n].._starts[n + 1]], and _edgeLabels runs parallel to _neighbors.
    private readonly int[] _starts;
    private readonly int[] _neighbors;
    private readonly string[] _edgeLabels;

    /// <summary>Takes over the arrays and trusts them; <see cref="GraphBuilder"/> is the validating way in.</summary>
    public LabeledGraph(string[] labels, LabeledEdge[] edges)
    {
        (Labels, Edges) = (labels, edges);
        _starts = new int[labels.Length + 1];
        _neighbors = new int[2 * edges.Length];
        _edgeLabels = new string[2 * edges.Length];
        foreach (var edge in edges)
        {
            _starts[edge.From]++;
            _starts[edge.To]++;
        }

        for (var node = 0; node < labels.Length; node++)
        {
            _starts[node + 1] += _starts[node];
        }

        foreach (var (from, to, label) in edges)
        {
            var (fromSlot, toSlot) = (--_starts[from], --_starts[to]);
            (_neighbors[fromSlot], _neighbors[toSlot]) = (to, from);
            _edgeLabels[fromSlot] = _edgeLabels[toSlot] = label;
        }
    }

    public string[] Labels { get; }

    public LabeledEdge[] Edges { get; }

    public int Size => Labels.Length;

    /// <summary>The graphs side by side, with their nodes numbered on from one to the next.</summary>
    public static LabeledGraph Union(IReadOnlyList<LabeledGraph> graphs)
    {
        if (graphs.Count == 1)
        {
            return graphs[0];
        }

        var labels = new List<string>();
        var edges = new List<LabeledEdge>();
        foreach (var graph in graphs)
        {
            foreach (var (from, to, label) in graph.Edges)
            {
                edges.Add(new LabeledEdge(from + labels.Count, to + labels.Count, label));
            }

            labels.AddRange(graph.Labels);
        }

        return new LabeledGraph([.. labels], [.. edges]);
    }

    public ReadOnlySpan<int> Neighbors(int node) => _neighbors.AsSpan(_starts[node], Degree(node));

    /// <summary>The labels of the edges that go with <see cref="Neighbors"/>.</summary>
    public ReadOnlySpan<string> EdgeLabels(int node) => _edgeLabels.AsSpan(_starts[node], Degree(node));

    public int Degree(int node) => _starts[node + 1] - _starts[node];

    /// <summary>The label of the edge between two nodes, or null if there is none.</summary>
    public string? EdgeLabel(int node, int other) => Neighbors(node).IndexOf(other) is >= 0 and var slot ? EdgeLabels(node)[slot] : null;

    /// <summary>Whether the node is an ordinary hydrogen on some other atom, which a count on that atom can stand for.</summary>
    public bool IsPlainHydrogen(int node) =>
        Labels[node] == AtomLabel.Hydrogen
        && Degree(node) == 1
        && EdgeLabels(node)[0] == BondLabel.Single
        && Labels[Neighbors(node)[0]] != AtomLabel.Hydrogen;

    /// <summary>The nodes of each connected component, ascending.</summary>
    public int[][] Components()
    {
        var sets = new DisjointSets(Size);
        foreach (var edge in Edges)
        {
            sets.Union(edge.From, edge.To);
        }

        return [.. sets.Sets()];
    }

    /// <summary>The graph on the given nodes, numbered in that order.</summary>
    public LabeledGraph Extract(ReadOnlySpan<int> nodes)
    {
        var indices = new int[Size];
        var labels = new string[nodes.Length];
        var edges = new List<LabeledEdge>(nodes.Length);
        Array.Fill(indices, -1);
        for (var index = 0; index < nodes.Length; index++)
        {
            var node = nodes[index];
            for (var slot = _starts[node]; slot < _starts[node + 1]; slot++)
            {
                if (indices[_neighbors[slot]] is >= 0 and var earlier)
                {
                    edges.Add(new LabeledEdge(earlier, index, _edgeLabels[slot]));
                }
            }

            (indices[node], labels[index]) = (index, Labels[node]);
        }

        return new LabeledGraph(labels, [.. edges]);
    }

    /// <summary>The fewest edges from one node to another, or <see cref="int.MaxValue"/> if no path joins them.</summary>
    public int Distance(int from, int to)
    {
        var distances = new int[Size];
        Array.Fill(distances, int.MaxValue);
        distances[from] = 0;
        var queue = new Queue<int>([from]);
        while (distances[to] == int.MaxValue && queue.TryDequeue(out var node))
        {
            foreach (var next in Neighbors(node))
            {
                if (distances[next] == int.MaxValue)
                {
                    distances[next] = distances[node] + 1;
                    queue.Enqueue(next);
                }
            }
        }

        return distances[to];
    }
}
