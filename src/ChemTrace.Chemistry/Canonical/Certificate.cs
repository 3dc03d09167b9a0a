namespace ChemTrace.Chemistry.Canonical;

/// <summary>
/// Writes a numbered graph out in full, as a string because that is one compact object that hashes and sorts. Under canonical ranks, two
/// certificates are equal exactly for isomorphic graphs.
/// </summary>
internal static class Certificate
{
    private const int StackLimit = 1024;

    // Ranks stay below this, so it can flag a rank that an edge color follows.
    private const int HasColor = 0x8000;

    public static string Of(ColoredGraph graph, ReadOnlySpan<int> ranks)
    {
        var size = graph.Size;
        var longest = 1 + (3 * size) + (3 * graph.EdgeCount) + (2 * graph.Units.Length);
        var text = longest <= StackLimit ? stackalloc char[longest] : new char[longest];
        var vertices = size <= StackLimit ? stackalloc int[size] : new int[size];
        for (var vertex = 0; vertex < size; vertex++)
        {
            vertices[ranks[vertex]] = vertex;
        }

        var length = 0;
        text[length++] = (char)size;
        foreach (var vertex in vertices)
        {
            WriteNumber(graph.Colors[vertex], text, ref length);
            WriteEdges(graph, ranks, vertex, text, ref length);
        }

        var units = vertices[..graph.Units.Length];
        for (var index = 0; index < units.Length; index++)
        {
            var unit = graph.Units[index].Renumber(ranks);
            units[index] = (unit.Anchor << 16) + (2 * unit.Partner) + (unit.Sense ? 1 : 0);
        }

        units.Sort();
        foreach (var unit in units)
        {
            WriteNumber(unit, text, ref length);
        }

        return new string(text[..length]);
    }

    private static void WriteNumber(int number, Span<char> text, ref int length)
    {
        text[length++] = (char)(number >> 16);
        text[length++] = (char)number;
    }

    /// <summary>
    /// Writes the neighbors of lower rank in ascending order, each with the edge's color unless that is 1, and then the vertex.
    /// </summary>
    private static void WriteEdges(ColoredGraph graph, ReadOnlySpan<int> ranks, int vertex, Span<char> text, ref int length)
    {
        var neighbors = graph.Neighbors(vertex);
        for (var written = -1; ;)
        {
            var (next, color) = (ranks[vertex], 1);
            for (var slot = 0; slot < neighbors.Length; slot++)
            {
                if (ranks[neighbors[slot]] is var rank && rank > written && rank < next)
                {
                    (next, color) = (rank, graph.EdgeColors(vertex)[slot]);
                }
            }

            text[length++] = (char)((written = next) + (color == 1 ? 0 : HasColor));
            if (next == ranks[vertex])
            {
                return;
            }

            if (color != 1)
            {
                WriteNumber(color, text, ref length);
            }
        }
    }
}
