using System.Numerics;
using static ChemTrace.Core.NodeStore;

namespace ChemTrace.Core;

/// <summary>Questions about the diagrams of a run that has ended or paused, so that no node moves. Thread-safe.</summary>
internal sealed class DiagramQueries(Diagrams diagrams)
{
    private readonly Lock _lock = new();

    // A node's tag is the index of its count.
    private readonly List<BigInteger> _counts = [BigInteger.Zero];

    public ReadOnlySpan<Edge> this[int node] => diagrams.Nodes[node];

    public BigInteger Count(int node)
    {
        lock (_lock)
        {
            return CountPaths(node);
        }
    }

    /// <summary>The child for a value, and the number of tuples that begin with smaller values.</summary>
    public (int Child, BigInteger Before) Follow(int node, int value)
    {
        lock (_lock)
        {
            var before = BigInteger.Zero;
            foreach (var edge in this[node])
            {
                if (edge.Value >= value)
                {
                    return (edge.Value == value ? edge.Child : Empty, before);
                }

                before += CountPaths(edge.Child);
            }

            return (Empty, before);
        }
    }

    /// <summary>The edge that the tuple of this rank takes, and its rank among those that take it.</summary>
    public (Edge Edge, BigInteger Rank) Choose(int node, BigInteger rank)
    {
        lock (_lock)
        {
            var edges = this[node];
            var i = 0;
            for (; rank >= CountPaths(edges[i].Child); i++)
            {
                rank -= CountPaths(edges[i].Child);
            }

            return (edges[i], rank);
        }
    }

    public int Lift(int node, int depth)
    {
        if (depth == 0 || node == Empty)
        {
            return node;
        }

        lock (_lock)
        {
            return diagrams.Lift(node, depth);
        }
    }

    public int Project(int node, int[] levels, int height)
    {
        lock (_lock)
        {
            return diagrams.Project(node, diagrams.Plans.Projection(levels, height));
        }
    }

    /// <summary>The distinct nodes of each level, from the top.</summary>
    public IEnumerable<HashSet<int>> Levels(int root)
    {
        for (HashSet<int> level = [root]; level.First() > Unit;)
        {
            yield return level;
            var next = new HashSet<int>();
            foreach (var node in level)
            {
                foreach (var edge in this[node])
                {
                    next.Add(edge.Child);
                }
            }

            level = next;
        }
    }

    /// <summary>A bit for each total that the weights of a tuple's values can have.</summary>
    public BigInteger Totals(int root, Func<int, int> weigh)
    {
        var known = new Dictionary<int, BigInteger> { [Empty] = 0, [Unit] = 1 };
        BigInteger Visit(int node)
        {
            if (!known.TryGetValue(node, out var totals))
            {
                var (lastChild, lastWeight) = (Empty, 0);
                foreach (var (value, child) in this[node])
                {
                    var weight = weigh(value);
                    if ((child, weight) != (lastChild, lastWeight))
                    {
                        (lastChild, lastWeight) = (child, weight);
                        totals |= Visit(child) << lastWeight;
                    }
                }

                known.Add(node, totals);
            }

            return totals;
        }

        return Visit(root);
    }

    /// <summary>The tuples whose costs, by level and value and never negative, add up to exactly <paramref name="total"/>.</summary>
    public int WithTotal(int root, Func<int, int, int> cost, int total)
    {
        var known = new Dictionary<(int Node, int Left), int>();
        int Visit(int node, int level, int left)
        {
            if (node <= Unit || left < 0)
            {
                return left == 0 ? node : Empty;
            }

            if (!known.TryGetValue((node, left), out var result))
            {
                var edges = this[node].ToArray()
                    .Select(edge => edge with { Child = Visit(edge.Child, level + 1, left - cost(level, edge.Value)) });
                known.Add((node, left), result = diagrams.Nodes.Make([.. edges.Where(edge => edge.Child != Empty)]));
            }

            return result;
        }

        lock (_lock)
        {
            return Visit(root, 0, total);
        }
    }

    /// <summary>Gives the nodes' tags back, so that a run can go on.</summary>
    public void ForgetCounts()
    {
        if (_counts.Count > 1)
        {
            diagrams.Nodes.ClearTags();
            _counts.RemoveRange(1, _counts.Count - 1);
        }
    }

    private BigInteger CountPaths(int node)
    {
        if (node <= Unit)
        {
            return node;
        }

        if (diagrams.Nodes.Tag(node) is var tag and not 0)
        {
            return _counts[tag];
        }

        var count = BigInteger.Zero;
        var edges = this[node];
        for (int i = 0, first = 0; i < edges.Length; i++)
        {
            if (i + 1 == edges.Length || edges[i + 1].Child != edges[i].Child)
            {
                var paths = CountPaths(edges[i].Child);
                count += i == first ? paths : paths * (i + 1 - first);
                first = i + 1;
            }
        }

        diagrams.Nodes.SetTag(node, _counts.Count);
        _counts.Add(count);
        return count;
    }
}
