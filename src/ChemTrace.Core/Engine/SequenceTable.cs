namespace ChemTrace.Core;

/// <summary>Numbers distinct integer sequences from 0, in flat storage that stays small at millions of them.</summary>
internal sealed class SequenceTable(Budget budget)
{
    private readonly FlatList<int> _values = new(budget);
    private readonly FlatList<int> _ends = new(budget);

    // The number of a sequence plus one, or 0 for a free slot.
    private int[] _slots = new int[256];

    public int Count => _ends.Count;

    public ReadOnlySpan<int> this[int index]
    {
        get
        {
            var start = index == 0 ? 0 : _ends[index - 1];
            return _values.Slice(start, _ends[index] - start);
        }
    }

    /// <summary>The sequence's number, which is <see cref="Count"/> before the call if it is new.</summary>
    public int Add(ReadOnlySpan<int> sequence)
    {
        if (2 * Count >= _slots.Length)
        {
            _slots = budget.Allocate<int>(2L * _slots.Length);
            for (var index = 0; index < Count; index++)
            {
                SlotOf(this[index]) = index + 1;
            }
        }

        ref var slot = ref SlotOf(sequence);
        if (slot == 0)
        {
            foreach (var value in sequence)
            {
                _values.Add(value);
            }

            slot = _ends.Add(_values.Count) + 1;
        }

        return slot - 1;
    }

    private ref int SlotOf(ReadOnlySpan<int> sequence)
    {
        var i = SequenceComparer.Hash(sequence) & (_slots.Length - 1);
        while (_slots[i] != 0 && !this[_slots[i] - 1].SequenceEqual(sequence))
        {
            i = (i + 1) & (_slots.Length - 1);
        }

        return ref _slots[i];
    }
}
