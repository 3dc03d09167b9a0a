namespace ChemTrace.Analysis.Graphs;

/// <summary>
/// A directed graph on integers, in two arrays. QuikGraph keeps objects and dictionaries for each vertex, which is too much for the
/// millions of vertices that lie between the instances of a target.
/// </summary>
internal sealed class FlatGraph
{
    private readonly int[] _starts;
    private readonly int[] _heads;

    public FlatGraph(int vertexCount, List<(int Tail, int Head)> arcs)
    {
        _starts = new int[vertexCount + 1];
        _heads = new int[arcs.Count];
        foreach (var (tail, _) in arcs)
        {
            _starts[tail]++;
        }

        for (var vertex = 0; vertex < vertexCount; vertex++)
        {
            _starts[vertex + 1] += _starts[vertex];
        }

        for (var arc = arcs.Count - 1; arc >= 0; arc--)
        {
            _heads[--_starts[arcs[arc].Tail]] = arcs[arc].Head;
        }
    }

    public int VertexCount => _starts.Length - 1;

    public ReadOnlySpan<int> Successors(int vertex) => _heads.AsSpan(_starts[vertex].._starts[vertex + 1]);

    /// <summary>
    /// Each vertex's strongly connected component, by Tarjan's algorithm without recursion. No arc leads to a component of a higher number.
    /// </summary>
    public int[] Components(CancellationToken token)
    {
        const int Unassigned = -1;
        var component = new int[VertexCount];
        Array.Fill(component, Unassigned);
        var low = new int[VertexCount];
        Stack<int> waiting = [];
        Stack<(int Vertex, int Order, int Arc)> path = [];
        var (visited, components) = (0, 0);
        for (var root = 0; root < VertexCount; root++)
        {
            Enter(root);
            while (path.TryPop(out var top))
            {
                token.ThrowIfCancellationRequested();
                var (vertex, order, arc) = top;
                for (; arc < _starts[vertex + 1] && low[_heads[arc]] != 0; arc++)
                {
                    low[vertex] = component[_heads[arc]] == Unassigned ? Math.Min(low[vertex], low[_heads[arc]]) : low[vertex];
                }

                if (arc < _starts[vertex + 1])
                {
                    path.Push((vertex, order, arc));
                    Enter(_heads[arc]);
                }
                else if (low[vertex] == order)
                {
                    while (component[vertex] == Unassigned)
                    {
                        component[waiting.Pop()] = components;
                    }

                    components++;
                }
            }
        }

        return component;

        void Enter(int vertex)
        {
            if (low[vertex] == 0)
            {
                low[vertex] = ++visited;
                waiting.Push(vertex);
                path.Push((vertex, visited, _starts[vertex]));
            }
        }
    }
}
