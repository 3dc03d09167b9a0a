namespace ChemTrace.Chemistry.Canonical;

/// <summary>
/// A simple graph whose vertices and edges have integer colors, and some of whose vertices have a handedness. Colors are compared by
/// value, so they must not depend on how the graph happens to be numbered.
/// </summary>
internal sealed class ColoredGraph
{
    // The neighbors of v are _neighbors[_starts[v].._starts[v + 1]], and _edgeColors runs parallel to _neighbors.
    private readonly int[] _starts;
    private readonly int[] _neighbors;
    private readonly int[] _edgeColors;

    /// <summary>Takes ownership of <paramref name="colors"/>, which has one entry for each vertex.</summary>
    public ColoredGraph(int[] colors, ReadOnlySpan<(int From, int To, int Color)> edges)
    {
        Colors = colors;
        _starts = new int[colors.Length + 1];
        _neighbors = new int[2 * edges.Length];
        _edgeColors = new int[2 * edges.Length];
        foreach (var (from, to, _) in edges)
        {
            _starts[from]++;
            _starts[to]++;
        }

        for (var vertex = 0; vertex < colors.Length; vertex++)
        {
            _starts[vertex + 1] += _starts[vertex];
        }

        foreach (var (from, to, color) in edges)
        {
            var (fromSlot, toSlot) = (--_starts[from], --_starts[to]);
            (_neighbors[fromSlot], _neighbors[toSlot]) = (to, from);
            _edgeColors[fromSlot] = _edgeColors[toSlot] = color;
        }
    }

    private ColoredGraph(ColoredGraph graph, StereoUnit[] units) =>
        (Colors, _starts, _neighbors, _edgeColors, Units) = (graph.Colors, graph._starts, graph._neighbors, graph._edgeColors, units);

    public int Size => Colors.Length;

    public int EdgeCount => _neighbors.Length / 2;

    public int[] Colors { get; }

    /// <summary>The handedness that an isomorphism must keep. No two units have the same <see cref="StereoUnit.Anchor"/>.</summary>
    public StereoUnit[] Units { get; } = [];

    public ReadOnlySpan<int> Neighbors(int vertex) => _neighbors.AsSpan(_starts[vertex], _starts[vertex + 1] - _starts[vertex]);

    public ReadOnlySpan<int> EdgeColors(int vertex) => _edgeColors.AsSpan(_starts[vertex], _starts[vertex + 1] - _starts[vertex]);

    /// <summary>The same graph with other units.</summary>
    public ColoredGraph With(StereoUnit[] units) => new(this, units);

    /// <summary>Whether a permutation that keeps vertex colors also keeps edges, their colors and every unit.</summary>
    public bool IsAutomorphism(ReadOnlySpan<int> permutation)
    {
        for (var vertex = 0; vertex < Size; vertex++)
        {
            if (permutation[vertex] != vertex && !KeepsEdges(permutation, vertex))
            {
                return false;
            }
        }

        foreach (var unit in Units)
        {
            if (unit.Renumber(permutation) is var image && image != unit && !Units.AsSpan().Contains(image))
            {
                return false;
            }
        }

        return true;
    }

    private bool KeepsEdges(ReadOnlySpan<int> permutation, int vertex)
    {
        var neighbors = Neighbors(vertex);
        var images = Neighbors(permutation[vertex]);
        for (var slot = 0; slot < neighbors.Length; slot++)
        {
            var found = images.IndexOf(permutation[neighbors[slot]]);
            if (found < 0 || EdgeColors(permutation[vertex])[found] != EdgeColors(vertex)[slot])
            {
                return false;
            }
        }

        return neighbors.Length == images.Length;
    }
}
