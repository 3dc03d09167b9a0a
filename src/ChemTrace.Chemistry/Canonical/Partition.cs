namespace ChemTrace.Chemistry.Canonical;

/// <summary>An ordered partition of a graph's vertices. A cell is a range of <see cref="Vertices"/> and is named by its start.</summary>
internal readonly struct Partition(int[] storage, int size)
{
    /// <summary>The storage that a partition needs for each vertex.</summary>
    public const int Width = 4;

    public int Size => size;

    /// <summary>The vertices, cell after cell. Their order within a cell means nothing.</summary>
    public Span<int> Vertices => storage.AsSpan(0, Size);

    /// <summary>The index of each vertex in <see cref="Vertices"/>.</summary>
    public Span<int> Places => storage.AsSpan(Size, Size);

    /// <summary>The cell of each vertex.</summary>
    public Span<int> Cells => storage.AsSpan(2 * Size, Size);

    /// <summary>The end of each cell; meaningless at an index where none starts.</summary>
    public Span<int> Ends => storage.AsSpan(3 * Size, Size);

    private int[] Storage => storage;

    public void CopyTo(Partition other) => storage.AsSpan(0, Width * size).CopyTo(other.Storage);

    /// <summary>The first cell from <paramref name="start"/> on that has several vertices, or -1.</summary>
    public int FindOpenCell(int start)
    {
        var ends = Ends;
        while (start < Size && ends[start] == start + 1)
        {
            start++;
        }

        return start < Size ? start : -1;
    }
}
