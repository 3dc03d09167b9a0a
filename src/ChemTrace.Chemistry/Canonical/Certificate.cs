using ChemTrace.Core;

namespace ChemTrace.Chemistry.Canonical;

/// <summary>A numbered graph, written out in full. Under canonical ranks, two certificates are equal exactly for isomorphic graphs.</summary>
internal readonly struct Certificate : IEquatable<Certificate>
{
    private const int StackNumbers = 512;

    private readonly int[] _numbers;
    private readonly int _hash;

    public Certificate(ColoredGraph graph, ReadOnlySpan<int> ranks)
    {
        var size = graph.Size;
        var numbers = new int[1 + size + (2 * graph.EdgeCount) + graph.Units.Length];
        var vertices = size <= StackNumbers ? stackalloc int[size] : new int[size];
        numbers[0] = size;
        for (var vertex = 0; vertex < size; vertex++)
        {
            vertices[ranks[vertex]] = vertex;
            numbers[1 + ranks[vertex]] = graph.Colors[vertex];
        }

        var next = 1 + size;
        foreach (var vertex in vertices)
        {
            next += WriteEdges(graph, ranks, vertex, numbers.AsSpan(next));
        }

        var units = numbers.AsSpan(next);
        for (var index = 0; index < units.Length; index++)
        {
            var unit = graph.Units[index].Renumber(ranks);
            units[index] = ~((2 * ((unit.Anchor * size) + unit.Partner)) + (unit.Sense ? 1 : 0));
        }

        units.Sort();
        (_numbers, _hash) = (numbers, SequenceComparer.Hash(numbers));
    }

    /// <summary>An arbitrary but fixed total order.</summary>
    public int CompareTo(Certificate other) => _numbers.AsSpan().SequenceCompareTo(other._numbers);

    public bool Equals(Certificate other) => _hash == other._hash && _numbers.AsSpan().SequenceEqual(other._numbers);

    public override bool Equals(object? obj) => obj is Certificate other && Equals(other);

    public override int GetHashCode() => _hash;

    /// <summary>Writes the ends and the color of each edge to a lower rank, in ascending order, and returns how many numbers that took.</summary>
    private static int WriteEdges(ColoredGraph graph, ReadOnlySpan<int> ranks, int vertex, Span<int> target)
    {
        var neighbors = graph.Neighbors(vertex);
        var length = 0;
        for (var slot = 0; slot < neighbors.Length; slot++)
        {
            if (ranks[neighbors[slot]] < ranks[vertex])
            {
                var (ends, place) = ((ranks[vertex] * graph.Size) + ranks[neighbors[slot]], length);
                for (; place > 0 && target[place - 2] > ends; place -= 2)
                {
                    (target[place], target[place + 1]) = (target[place - 2], target[place - 1]);
                }

                (target[place], target[place + 1]) = (ends, graph.EdgeColors(vertex)[slot]);
                length += 2;
            }
        }

        return length;
    }
}
