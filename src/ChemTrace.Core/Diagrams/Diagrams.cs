using System.Runtime.CompilerServices;
using static ChemTrace.Core.NodeStore;

namespace ChemTrace.Core;

/// <summary>The memoized operations on decision diagrams from which slot rules are built. Not thread-safe.</summary>
/// <remarks>An operation gathers a node's edges on one shared stack, above those of the operations that called it.</remarks>
internal sealed class Diagrams
{
    // Interleaving has two nodes and a plan to remember, so its plans take the operation numbers from here on.
    private const int UnionOperation = 0, ProjectOperation = 1, ReorderOperation = 2, LiftOperation = 3, FirstInterleaveOperation = 4;

    private readonly OperationCache _cache;
    private readonly Transposer _transposer;
    private Edge[] _stack = new Edge[1 << 10];
    private int _top;

    public Diagrams(Budget budget, int valueCount)
    {
        Nodes = new NodeStore(budget);
        _cache = new OperationCache(Nodes, budget);
        _transposer = new Transposer(Nodes, valueCount);
    }

    public NodeStore Nodes { get; }

    public Plans Plans { get; } = new();

    /// <summary>The set of one tuple.</summary>
    public int Single(ReadOnlySpan<int> values)
    {
        var node = Unit;
        for (var level = values.Length - 1; level >= 0; level--)
        {
            node = Nodes.Make([new Edge(values[level], node)]);
        }

        return node;
    }

    /// <summary>Frees all nodes but those of the roots, which it renumbers. Also tidies up after an operation that was stopped.</summary>
    public void Collect(IReadOnlyList<Memory<int>> roots)
    {
        Nodes.Collect(roots);
        _cache.Clear();
        _top = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Union(int a, int b)
    {
        if (a > b)
        {
            (a, b) = (b, a);
        }

        if (a == Empty || a == b)
        {
            return b;
        }

        if (_cache.Find(a, b, UnionOperation) is var cached and not OperationCache.Missing)
        {
            return cached;
        }

        ReadOnlySpan<Edge> left = Nodes[a], right = Nodes[b];
        var (bottom, i, j) = (_top, 0, 0);
        var (lastLeft, lastRight, last) = (Empty, Empty, Empty);
        var (isA, isB) = (true, true);
        while (i < left.Length || j < right.Length)
        {
            if (j == right.Length || (i < left.Length && left[i].Value < right[j].Value))
            {
                Push(left[i++]);
                isB = false;
            }
            else if (i == left.Length || right[j].Value < left[i].Value)
            {
                Push(right[j++]);
                isA = false;
            }
            else
            {
                if (left[i].Child != lastLeft || right[j].Child != lastRight)
                {
                    (lastLeft, lastRight) = (left[i].Child, right[j].Child);
                    last = lastLeft == lastRight ? lastLeft : Union(lastLeft, lastRight);
                    (isA, isB) = (isA && last == lastLeft, isB && last == lastRight);
                }

                Push(new Edge(left[i++].Value, last));
                j++;
            }
        }

        // Most unions add nothing to one of the two, which spares the look-up in the store.
        var result = isA ? a : isB ? b : Nodes.Make(_stack.AsSpan(bottom.._top));
        _top = bottom;
        return _cache.Add(a, b, UnionOperation, result);
    }

    /// <summary>The tuples without the levels that a <see cref="Plans.Projection"/> drops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Project(int node, int plan)
    {
        if (node == Empty || plan <= Plans.DropRest)
        {
            return node == Empty || plan == Plans.Done ? node : Unit;
        }

        if (_cache.Find(node, plan, ProjectOperation) is var cached and not OperationCache.Missing)
        {
            return cached;
        }

        var (keep, rest) = Plans[plan];
        var (bottom, lastChild, last, union) = (_top, Empty, Empty, Empty);
        foreach (var edge in Nodes[node])
        {
            if (edge.Child != lastChild)
            {
                last = Project(lastChild = edge.Child, rest);
                union = keep == 1 ? Empty : Union(union, last);
            }

            Push(new Edge(edge.Value, last));
        }

        var result = keep == 1 ? Nodes.Make(_stack.AsSpan(bottom.._top)) : union;
        _top = bottom;
        return _cache.Add(node, plan, ProjectOperation, result);
    }

    /// <summary>The tuples with their levels in the order of a <see cref="Plans.Reordering"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Reorder(int node, int plan)
    {
        if (node == Empty || plan == Plans.Done)
        {
            return node;
        }

        if (_cache.Find(node, plan, ReorderOperation) is var cached and not OperationCache.Missing)
        {
            return cached;
        }

        var (depth, rest) = Plans[plan];
        var (bottom, lastChild, last) = (_top, Empty, Empty);
        foreach (var edge in Nodes[Lift(node, depth)])
        {
            last = edge.Child == lastChild ? last : Reorder(lastChild = edge.Child, rest);
            Push(new Edge(edge.Value, last));
        }

        return _cache.Add(node, plan, ReorderOperation, Pop(bottom));
    }

    /// <summary>The tuples with the level at <paramref name="depth"/> moved to the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Lift(int node, int depth)
    {
        if (depth == 0)
        {
            return node;
        }

        if (_cache.Find(node, depth, LiftOperation) is var cached and not OperationCache.Missing)
        {
            return cached;
        }

        var (bottom, lastChild, last) = (_top, Empty, Empty);
        foreach (var edge in Nodes[node])
        {
            last = edge.Child == lastChild ? last : Lift(lastChild = edge.Child, depth - 1);
            Push(new Edge(edge.Value, last));
        }

        var edges = _stack.AsSpan(bottom.._top);
        _top = bottom;
        _cache.Charge(edges.Length * (Nodes[last].Length / OperationCache.EdgesPerOperation));
        return _cache.Add(node, depth, LiftOperation, _transposer.SwapTopLevels(edges));
    }

    /// <summary>Every tuple of one set merged with every tuple of the other, as a <see cref="Plans.Interleaving"/> says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Interleave(int first, int second, int plan)
    {
        if (first <= Unit || second <= Unit)
        {
            return first == Unit ? second : second == Unit ? first : Empty;
        }

        if (_cache.Find(first, second, FirstInterleaveOperation + plan) is var cached and not OperationCache.Missing)
        {
            return cached;
        }

        var (side, rest) = Plans[plan];
        var (bottom, lastChild, last) = (_top, Empty, Empty);
        foreach (var edge in Nodes[side == 0 ? first : second])
        {
            if (edge.Child != lastChild)
            {
                lastChild = edge.Child;
                last = side == 0 ? Interleave(lastChild, second, rest) : Interleave(first, lastChild, rest);
            }

            Push(new Edge(edge.Value, last));
        }

        return _cache.Add(first, second, FirstInterleaveOperation + plan, Pop(bottom));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(Edge edge)
    {
        if (_top == _stack.Length)
        {
            Array.Resize(ref _stack, 2 * _top);
        }

        _stack[_top++] = edge;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Pop(int bottom)
    {
        var edges = _stack.AsSpan(bottom.._top);
        _top = bottom;
        return Nodes.Make(edges);
    }
}
