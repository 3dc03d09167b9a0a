namespace ChemTrace.Core;

/// <summary>
/// Chooses the order of each template's positions in its diagram. Atoms that travel together are correlated, so a diagram is small when
/// they are neighbors, and a transfer is cheap when it keeps their order. Templates are therefore ordered from small to large, each out of
/// the blocks that it shares with those before it. The largest block goes to the bottom, where the diagrams of a carrier share its nodes.
/// </summary>
internal static class LevelOrder
{
    /// <summary>For each template of the network, the level of each position.</summary>
    public static int[][] Of(Network network, TransferNetwork transfers)
    {
        var templates = network.Templates;
        var overlaps = Overlaps(network, transfers);
        var levels = new int[templates.Length][];
        var queue = new PriorityQueue<int, (int Size, int Unshared, int Template)>();
        for (var template = 0; template < templates.Length; template++)
        {
            queue.Enqueue(template, (templates[template].Size, templates[template].Size, template));
        }

        while (queue.TryDequeue(out var template, out _))
        {
            if (levels[template] is not null)
            {
                continue;
            }

            levels[template] =
                Arrange(templates[template].Size, overlaps[template].Where(overlap => levels[overlap.Other] is not null), levels);
            foreach (var overlap in overlaps[template].Where(overlap => levels[overlap.Other] is null))
            {
                var size = templates[overlap.Other].Size;
                queue.Enqueue(overlap.Other, (size, size - overlap.Own.Length, overlap.Other));
            }
        }

        return levels;
    }

    private static int[] Arrange(int size, IEnumerable<Overlap> overlaps, int[][] known)
    {
        var levels = new int[size];
        var isPlaced = new bool[size];
        var candidates = overlaps.ToList();
        var free = size;
        while (candidates.MaxBy(overlap => overlap.Own.Count(position => !isPlaced[position])) is { } best)
        {
            var block = best.Own.Index().Where(atom => !isPlaced[atom.Item])
                .OrderByDescending(atom => known[best.Other][best.Theirs[atom.Index]]).ToList();
            if (block.Count == 0)
            {
                break;
            }

            foreach (var (_, position) in block)
            {
                (levels[position], isPlaced[position]) = (--free, true);
            }
        }

        for (var position = size - 1; position >= 0; position--)
        {
            levels[position] = isPlaced[position] ? levels[position] : --free;
        }

        return levels;
    }

    private static List<Overlap>[] Overlaps(Network network, TransferNetwork transfers)
    {
        var overlaps = network.Templates.Select(_ => new List<Overlap>()).ToArray();
        foreach (var pool in transfers.Pools)
        {
            var product = network.IndexOf(pool.Template);
            foreach (var transfer in pool.Transfers)
            {
                for (var part = 0; part < transfer.Sources.Length; part++)
                {
                    var educt = network.IndexOf(transfer.Sources[part].Template);
                    var own = Enumerable.Range(0, pool.Template.Size).Where(position => transfer.Parts[position] == part).ToArray();
                    var theirs = Permutations.Compose(transfer.Positions, own);
                    overlaps[product].Add(new Overlap(educt, own, theirs));
                    overlaps[educt].Add(new Overlap(product, theirs, own));
                }
            }
        }

        return overlaps;
    }

    /// <summary>Positions of one template that some transfer pairs with positions of another.</summary>
    private sealed record Overlap(int Other, int[] Own, int[] Theirs);
}
