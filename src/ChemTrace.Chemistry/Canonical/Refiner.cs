using System.Runtime.CompilerServices;

namespace ChemTrace.Chemistry.Canonical;

/// <summary>
/// Splits the cells of a partition until neither neighbors nor handedness tell two vertices of a cell apart. Every decision depends on
/// the order of cells and never on vertex numbers, so isomorphic inputs are refined alike. The cost follows the vertices that a split
/// touches, as in Hopcroft's method, so a long chain takes linear time.
/// </summary>
internal sealed class Refiner(int capacity)
{
    private const int InsertionSortLimit = 24;

    // Weights are sums of odd numbers, so a touched vertex never weighs zero. Two unlike sums may be equal, which only delays a split.
    private readonly long[] _weights = new long[capacity];
    private readonly long[] _sortKeys = new long[capacity];
    private readonly int[] _touched = new int[capacity];
    private readonly int[] _touchedCells = new int[capacity];
    private readonly int[] _touchedInCell = new int[capacity];
    private readonly int[] _pending = new int[capacity];
    private readonly bool[] _isPending = new bool[capacity];
    private ColoredGraph _graph = null!;
    private int _touchedCount;
    private int _pendingCount;

    /// <summary>
    /// Turns to a graph within the capacity, and fills in its refined partition. Sorting by color and then by a hash of the
    /// surroundings does nearly all of the refining at once.
    /// </summary>
    public void Start(ColoredGraph graph, Partition partition)
    {
        _graph = graph;
        if (graph.Size == 0)
        {
            return;
        }

        var keys = _sortKeys.AsSpan(0, graph.Size);
        Span<int> vertices = partition.Vertices, places = partition.Places, cells = partition.Cells, ends = partition.Ends;
        graph.HashSurroundings(keys);
        for (var vertex = 0; vertex < vertices.Length; vertex++)
        {
            (vertices[vertex], keys[vertex]) = (vertex, ((long)graph.Colors[vertex] << 32) + (uint)keys[vertex]);
        }

        Sort(keys, vertices);
        for (int place = 0, cell = 0; place < vertices.Length; place++)
        {
            cell += (place - cell) * (keys[place] == keys[cell] ? 0 : 1);
            (places[vertices[place]], cells[vertices[place]], ends[cell]) = (place, cell, place + 1);
        }

        ScheduleBesideOpenCells(partition);
        Refine(partition);
    }

    /// <summary>Gives a vertex of a refined partition a cell of its own, and refines that.</summary>
    public void Individualize(Partition partition, int vertex)
    {
        Touch(partition, vertex, 1);
        SplitTouched(partition);
        Refine(partition);
    }

    private static long Weight(int color) => (long)(uint)(color * 0x2F0B4C47) << 1 | 1;

    private static void Sort(Span<long> keys, Span<int> vertices)
    {
        if (keys.Length > InsertionSortLimit)
        {
            keys.Sort(vertices);
            return;
        }

        for (var i = 1; i < keys.Length; i++)
        {
            var (key, vertex, j) = (keys[i], vertices[i], i);
            for (; j > 0 && keys[j - 1] > key; j--)
            {
                (keys[j], vertices[j]) = (keys[j - 1], vertices[j - 1]);
            }

            (keys[j], vertices[j]) = (key, vertex);
        }
    }

    /// <summary>Only a cell with a neighbor in a cell of several vertices can split anything.</summary>
    private void ScheduleBesideOpenCells(Partition partition)
    {
        for (var cell = partition.FindOpenCell(0); cell >= 0; cell = partition.FindOpenCell(partition.Ends[cell]))
        {
            foreach (var vertex in partition.Vertices[cell..partition.Ends[cell]])
            {
                foreach (var neighbor in _graph.Neighbors(vertex))
                {
                    _isPending[partition.Cells[neighbor]] = true;
                }
            }
        }

        for (var cell = 0; cell < partition.Size; cell++)
        {
            _pending[_pendingCount] = cell;
            _pendingCount += _isPending[cell] ? 1 : 0;
        }
    }

    private void Refine(Partition partition)
    {
        do
        {
            while (_pendingCount > 0)
            {
                var cell = _pending[--_pendingCount];
                _isPending[cell] = false;
                foreach (var vertex in partition.Vertices[cell..partition.Ends[cell]])
                {
                    var neighbors = _graph.Neighbors(vertex);
                    var edges = _graph.Adjacency.BondsOf(vertex);
                    for (var slot = 0; slot < neighbors.Length; slot++)
                    {
                        Touch(partition, neighbors[slot], Weight(_graph.EdgeColor(edges[slot])));
                    }
                }

                SplitTouched(partition);
            }

            TouchByHandedness(partition);
            SplitTouched(partition);
        }
        while (_pendingCount > 0);
    }

    /// <summary>A unit whose ligands all differ marks its own vertices. One with a single tied pair tells those two apart.</summary>
    private void TouchByHandedness(Partition partition)
    {
        foreach (var unit in _graph.Units)
        {
            var ties = unit.CountTies(partition.Cells, out var first, out var second);
            var sense = unit.SenseBy(partition.Cells);
            var weight = Weight(ties > 0 ? -1 : sense ? -2 : -3);
            Touch(partition, unit.Anchor, weight);
            Touch(partition, unit.Partner, weight);
            if (ties == 1)
            {
                Touch(partition, sense ? first : second, Weight(partition.Cells[unit.Anchor] + partition.Cells[unit.Partner]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(Partition partition, int vertex, long weight)
    {
        var cell = partition.Cells[vertex];
        if (partition.Ends[cell] - cell > 1)
        {
            if (_weights[vertex] == 0)
            {
                _touched[_touchedCount++] = vertex;
            }

            _weights[vertex] += weight;
        }
    }

    private void SplitTouched(Partition partition)
    {
        if (_touchedCount == 0)
        {
            return;
        }

        var vertices = partition.Vertices;
        var places = partition.Places;
        var cellCount = 0;
        foreach (var vertex in _touched.AsSpan(0, _touchedCount))
        {
            var cell = partition.Cells[vertex];
            if (_touchedInCell[cell]++ == 0)
            {
                _touchedCells[cellCount++] = cell;
            }

            // Touched vertices gather at the end of their cell, so that the others need not be looked at.
            var (from, to) = (places[vertex], partition.Ends[cell] - _touchedInCell[cell]);
            (vertices[from], vertices[to]) = (vertices[to], vertex);
            (places[vertices[from]], places[vertex]) = (from, to);
        }

        var cells = _touchedCells.AsSpan(0, cellCount);
        if (cellCount > 1)
        {
            cells.Sort();
        }

        foreach (var cell in cells)
        {
            Split(partition, cell, partition.Ends[cell] - _touchedInCell[cell]);
            _touchedInCell[cell] = 0;
        }

        while (_touchedCount > 0)
        {
            _weights[_touched[--_touchedCount]] = 0;
        }
    }

    /// <summary>Splits a cell into its part before <paramref name="firstTouched"/> and one part for each weight after that.</summary>
    private void Split(Partition partition, int cell, int firstTouched)
    {
        Span<int> vertices = partition.Vertices, places = partition.Places, cells = partition.Cells, ends = partition.Ends;
        var end = ends[cell];
        for (var place = firstTouched; place < end; place++)
        {
            _sortKeys[place] = _weights[vertices[place]];
        }

        Sort(_sortKeys.AsSpan(firstTouched..end), vertices[firstTouched..end]);
        ends[cell] = firstTouched;
        var (part, largest) = (firstTouched, cell);
        for (var place = firstTouched; place < end; place++)
        {
            part = _sortKeys[place] == _sortKeys[part] ? part : place;
            (places[vertices[place]], cells[vertices[place]], ends[part]) = (place, part, place + 1);
            largest = ends[part] - part > ends[largest] - largest ? part : largest;
        }

        // What the largest part could split follows from the whole cell and the other parts, unless the cell itself is still pending.
        var skipped = _isPending[cell] ? cell : largest;
        for (part = cell; part < end; part = ends[part])
        {
            if (part != skipped)
            {
                Schedule(part);
            }
        }
    }

    private void Schedule(int cell)
    {
        _isPending[cell] = true;
        _pending[_pendingCount++] = cell;
    }
}
