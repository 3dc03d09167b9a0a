namespace ChemTrace.Core;

/// <summary>Lists what the symmetries of educts and products make of some maps.</summary>
internal static class MapOrbit
{
    /// <summary>One map for each class of those that differ only by exchanging copies; null if there are more than the limit.</summary>
    public static List<AtomMap>? List(Side educts, Side products, IEnumerable<AtomMap> maps, int limit)
    {
        var (eductSymmetries, productSymmetries) = (educts.Symmetries(), products.Symmetries());
        var copies = educts.HasCopies || products.HasCopies ? new CopyOrder(educts, products) : null;
        var seen = new HashSet<AtomMap>();
        var found = new List<AtomMap>();
        void Add(AtomMap map)
        {
            map = copies?.Canonical(map) ?? map;
            if (seen.Add(map))
            {
                found.Add(map);
            }
        }

        foreach (var map in maps)
        {
            Add(map);
        }

        for (var next = 0; next < found.Count && found.Count <= limit; next++)
        {
            var sources = found[next].Sources.AsSpan();
            foreach (var symmetry in eductSymmetries)
            {
                Add(AtomMap.Own(MoveSources(symmetry, sources)));
            }

            foreach (var symmetry in productSymmetries)
            {
                Add(AtomMap.Own(Permutations.Compose(sources, symmetry)));
            }
        }

        return found.Count <= limit ? found : null;
    }

    public static int[] MoveSources(int[] symmetry, ReadOnlySpan<int> sources)
    {
        var moved = new int[sources.Length];
        for (var slot = 0; slot < moved.Length; slot++)
        {
            moved[slot] = sources[slot] == AtomMap.NoSource ? AtomMap.NoSource : symmetry[sources[slot]];
        }

        return moved;
    }
}
