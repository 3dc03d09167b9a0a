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

    /// <summary>Each vertex's strongly connected component, from 1. No arc leads to a component of a higher number.</summary>
    public int[] Components(CancellationToken token) => Core.Components.Of(VertexCount, Degree, (vertex, arc) =>
    {
        token.ThrowIfCancellationRequested();
        return _heads[_starts[vertex] + arc];
    });

    private int Degree(int vertex) => Successors(vertex).Length;
}
