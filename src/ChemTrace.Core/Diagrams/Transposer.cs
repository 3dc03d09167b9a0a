using System.Runtime.CompilerServices;

namespace ChemTrace.Core;

/// <summary>Exchanges the top two levels of a diagram, by a counting sort of the paths through them.</summary>
internal sealed class Transposer(NodeStore nodes, int valueCount)
{
    // By value of the second level: first the number of its paths, then where they go in the sorted buffer. All 0 between calls.
    private readonly int[] _places = new int[valueCount];
    private readonly int[] _values = new int[valueCount];
    private readonly int[] _ends = new int[valueCount];
    private readonly Edge[] _top = new Edge[valueCount];
    private Edge[] _sorted = new Edge[valueCount];

    /// <summary>The diagram with these edges at its top, after the exchange.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int SwapTopLevels(ReadOnlySpan<Edge> edges)
    {
        var values = PlaceValues(edges);
        foreach (var upper in edges)
        {
            foreach (var lower in nodes[upper.Child])
            {
                _sorted[_places[lower.Value]++] = new Edge(upper.Value, lower.Child);
            }
        }

        // Making a node can stop the run, so the places are reset before any is made.
        for (var i = 0; i < values.Length; i++)
        {
            (_ends[i], _places[values[i]]) = (_places[values[i]], 0);
        }

        for (var i = 0; i < values.Length; i++)
        {
            _top[i] = new Edge(values[i], nodes.Make(_sorted.AsSpan((i == 0 ? 0 : _ends[i - 1]).._ends[i])));
        }

        return nodes.Make(_top.AsSpan(0, values.Length));
    }

    /// <summary>The values of the second level, ascending, each with the place where its paths will begin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> PlaceValues(ReadOnlySpan<Edge> edges)
    {
        var (count, isSorted) = (0, true);
        foreach (var upper in edges)
        {
            foreach (var lower in nodes[upper.Child])
            {
                if (_places[lower.Value]++ == 0)
                {
                    isSorted &= count == 0 || _values[count - 1] < lower.Value;
                    _values[count++] = lower.Value;
                }
            }
        }

        var values = _values.AsSpan(0, count);
        if (!isSorted)
        {
            values.Sort();
        }

        var paths = 0;
        foreach (var value in values)
        {
            (_places[value], paths) = (paths, paths + _places[value]);
        }

        if (paths > _sorted.Length)
        {
            _sorted = new Edge[Math.Max(paths, 2 * _sorted.Length)];
        }

        return values;
    }
}
