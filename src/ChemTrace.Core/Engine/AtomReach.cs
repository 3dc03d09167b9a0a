using System.Collections;
using System.Numerics;

namespace ChemTrace.Core;

/// <summary>
/// Follows single atoms, to count the origins that ever reach each position. A set that holds every combination of those can grow no
/// further, so nothing that feeds it needs to be computed any more.
/// </summary>
internal static class AtomReach
{
    /// <summary>Beyond this many bits, the bound is not worth its memory: with so many origins, no set comes near it.</summary>
    private const long MaxBits = 1 << 26;

    /// <summary>For each pool and position, the number of origins that reach it, or 0 where that is not known.</summary>
    public static int[][] Count(List<Pool> pools, int originCount)
    {
        if (pools.Sum(pool => (long)pool.Template.Size) * originCount > MaxBits)
        {
            return [.. pools.Select(pool => new int[pool.Template.Size])];
        }

        var words = (originCount + 63) / 64;
        var reach = pools.Select(pool => Starting(pool, words)).ToArray();
        var readers = pools.SelectMany(pool => pool.Transfers.SelectMany(transfer => transfer.Sources.Select(source => (source, pool, transfer))))
            .ToLookup(use => use.source, use => (use.pool, use.transfer));
        var queue = new Queue<Pool>(pools);
        var isQueued = new BitArray(pools.Count, true);
        while (queue.TryDequeue(out var source))
        {
            isQueued[source.Index] = false;
            foreach (var (pool, transfer) in readers[source])
            {
                if (Spread(transfer, reach[pool.Index], reach, words) && !isQueued[pool.Index])
                {
                    isQueued[pool.Index] = true;
                    queue.Enqueue(pool);
                }
            }
        }

        return [.. reach.Select(bits => bits.Chunk(words).Select(position => position.Sum(BitOperations.PopCount)).ToArray())];
    }

    private static ulong[] Starting(Pool pool, int words)
    {
        var bits = new ulong[pool.Template.Size * words];
        for (var position = 0; position < pool.Template.Size; position++)
        {
            foreach (var codes in pool.Start)
            {
                bits[(position * words) + (codes[position] / 64)] |= 1UL << codes[position];
            }

            foreach (var transfer in pool.Transfers)
            {
                bits[position * words] |= transfer.Parts[position] < 0 ? 1UL << OriginTable.Unlabeled : 0;
            }
        }

        return bits;
    }

    private static bool Spread(Transfer transfer, ulong[] target, ulong[][] reach, int words)
    {
        var gained = 0UL;
        for (var position = 0; position < transfer.Parts.Length; position++)
        {
            for (var word = 0; word < words && transfer.Parts[position] >= 0; word++)
            {
                var bits = reach[transfer.Sources[transfer.Parts[position]].Index][(transfer.Positions[position] * words) + word];
                gained |= bits & ~target[(position * words) + word];
                target[(position * words) + word] |= bits;
            }
        }

        return gained != 0;
    }
}
