namespace ChemTrace.Chemistry.Canonical;

/// <summary>The scratch memory of a search. Each thread keeps one for molecules of ordinary size, since a database has millions.</summary>
internal sealed class Workspace(int capacity)
{
    private const int OrdinarySize = 128;

    [ThreadStatic]
    private static Workspace? _ordinary;

    private readonly List<int[]> _slots = [];

    public Refiner Refiner { get; } = new(capacity);

    public static Workspace For(ColoredGraph graph) => graph.Size <= OrdinarySize ? _ordinary ??= new(OrdinarySize) : new(graph.Size);

    /// <summary>The partition in a numbered slot, with whatever was left there.</summary>
    public Partition Slot(int slot, int size)
    {
        while (_slots.Count <= slot)
        {
            _slots.Add(new int[Partition.Width * capacity]);
        }

        return new Partition(_slots[slot], size);
    }
}
