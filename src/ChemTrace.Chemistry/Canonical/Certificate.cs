namespace ChemTrace.Chemistry.Canonical;

/// <summary>
/// Writes a numbered graph out in full, as a string because that is one compact object that hashes and sorts. Under canonical ranks, two
/// certificates are equal exactly for isomorphic graphs.
/// </summary>
internal static class Certificate
{
    private const int StackLimit = 1024;

    // Ranks stay below this, so it can flag an edge that its color follows.
    private const int HasColor = 0x8000;

    public static string Of(ColoredGraph graph, ReadOnlySpan<int> ranks)
    {
        var longest = 2 + (2 * graph.Size) + (4 * graph.EdgeCount) + (2 * graph.Units.Length);
        var text = longest <= StackLimit ? stackalloc char[longest] : new char[longest];
        (text[0], text[1]) = ((char)graph.Size, (char)graph.Units.Length);
        for (var vertex = 0; vertex < graph.Size; vertex++)
        {
            Write(graph.Colors[vertex], text, 2 + (2 * ranks[vertex]));
        }

        var length = 2 + (2 * graph.Size);
        var edges = graph.EdgeCount <= StackLimit ? stackalloc int[graph.EdgeCount] : new int[graph.EdgeCount];
        graph.Adjacency.SortBonds(ranks, edges);
        foreach (var edge in edges)
        {
            var ((from, to), color) = (graph.Adjacency.Ends(edge), graph.EdgeColor(edge));
            text[length++] = (char)Math.Max(ranks[from], ranks[to]);
            text[length++] = (char)(Math.Min(ranks[from], ranks[to]) + (color == 1 ? 0 : HasColor));
            length = color == 1 ? length : Write(color, text, length);
        }

        var units = graph.Units.Length <= StackLimit ? stackalloc int[graph.Units.Length] : new int[graph.Units.Length];
        for (var index = 0; index < units.Length; index++)
        {
            var unit = graph.Units[index].Renumber(ranks);
            units[index] = (unit.Anchor << 16) + (2 * unit.Partner) + (unit.Sense ? 1 : 0);
        }

        units.Sort();
        foreach (var unit in units)
        {
            length = Write(unit, text, length);
        }

        return new string(text[..length]);
    }

    /// <summary>Returns where the number ends.</summary>
    private static int Write(int number, Span<char> text, int at)
    {
        (text[at], text[at + 1]) = ((char)(number >> 16), (char)number);
        return at + 2;
    }
}
