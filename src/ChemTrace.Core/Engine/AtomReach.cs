using System.Collections;
using System.Numerics;

namespace ChemTrace.Core;

/// <summary>
/// The origins that reach each position at the fixed point, found by following single atoms. That is the whole answer for a set of one
/// position, and a bound for any other: once it holds every combination of those origins, nothing that feeds it matters any more.
/// </summary>
internal sealed class AtomReach
{
    private readonly int _words;

    // For each pool, a bit for each origin at each position.
    private readonly ulong[][] _bits;
    private readonly int[][] _counts;

    public AtomReach(List<Pool> pools, int originCount, Budget budget)
    {
        _words = (originCount + 63) / 64;
        _bits = [.. pools.Select(pool => Starting(pool, budget.Allocate<ulong>((long)pool.Template.Size * _words)))];
        var readers = pools.Select(_ => new List<(Pool Pool, Transfer Transfer)>()).ToArray();
        foreach (var pool in pools)
        {
            pool.Transfers.ForEach(transfer => Array.ForEach(transfer.Sources, source => readers[source.Index].Add((pool, transfer))));
        }

        var queue = new Queue<Pool>(pools);
        var isQueued = new BitArray(pools.Count, true);
        while (queue.TryDequeue(out var source))
        {
            budget.Charge(readers[source.Index].Count);
            isQueued[source.Index] = false;
            foreach (var (pool, transfer) in readers[source.Index])
            {
                if (Spread(transfer, source, pool) && !isQueued[pool.Index])
                {
                    isQueued[pool.Index] = true;
                    queue.Enqueue(pool);
                }
            }
        }

        _counts = [.. pools.Select(CountBits)];
    }

    public int Count(int pool, int position) => _counts[pool][position];

    /// <summary>The codes of the origins, ascending.</summary>
    public IEnumerable<int> Codes(int pool, int position)
    {
        for (var word = 0; word < _words; word++)
        {
            for (var bits = _bits[pool][(position * _words) + word]; bits != 0; bits &= bits - 1)
            {
                yield return (64 * word) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }

    private int[] CountBits(Pool pool)
    {
        var counts = new int[pool.Template.Size];
        for (var word = 0; word < _bits[pool.Index].Length; word++)
        {
            counts[word / _words] += BitOperations.PopCount(_bits[pool.Index][word]);
        }

        return counts;
    }

    private ulong[] Starting(Pool pool, ulong[] bits)
    {
        for (var position = 0; position < pool.Template.Size; position++)
        {
            foreach (var codes in pool.Start)
            {
                bits[(position * _words) + (codes[position] / 64)] |= 1UL << codes[position];
            }

            foreach (var transfer in pool.Transfers)
            {
                bits[position * _words] |= transfer.Parts[position] < 0 ? 1UL << OriginTable.Unlabeled : 0;
            }
        }

        return bits;
    }

    private bool Spread(Transfer transfer, Pool source, Pool target)
    {
        var (from, to, gained) = (_bits[source.Index], _bits[target.Index], 0UL);
        for (var position = 0; position < transfer.Parts.Length; position++)
        {
            if (transfer.Parts[position] < 0 || transfer.Sources[transfer.Parts[position]] != source)
            {
                continue;
            }

            for (var word = 0; word < _words; word++)
            {
                var bits = from[(transfer.Positions[position] * _words) + word];
                gained |= bits & ~to[(position * _words) + word];
                to[(position * _words) + word] |= bits;
            }
        }

        return gained != 0;
    }
}
