using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// Doubts an atom map if another mapping of the same carbons changes clearly fewer bonds, and no more between carbons.
/// This is the principle of minimal chemical distance (Jochum, Gasteiger and Ugi, 1980); a true rearrangement can break it.
/// </summary>
internal static class SuspectMap
{
    public const string Kind = "suspect-map";

    /// <summary>Reactions with more mapped carbons are not examined.</summary>
    public const int MaxCarbons = 300;

    // One change fewer is within what drawing conventions and true mechanisms cause.
    private const int ClearMargin = 2;
    private const int MovesShown = 12;

    /// <summary>The finding, or null. It does not depend on the order of atoms or molecules.</summary>
    public static Note? Find(MappedReaction reaction)
    {
        int[] maps = [.. UniqueCarbonMaps(reaction.Educts).Intersect(UniqueCarbonMaps(reaction.Products)).Order()];
        if (maps.Length is < 2 or > MaxCarbons)
        {
            return null;
        }

        var indexOfMap = maps.Index().ToDictionary(map => map.Item, map => map.Index);
        var (educts, products) = (CarbonSkeleton.Of(reaction.Educts, indexOfMap), CarbonSkeleton.Of(reaction.Products, indexOfMap));
        var search = new RemapSearch(educts, products);
        var written = search.CostOf(Permutations.Identity(maps.Length));
        if (search.Bound.Total > written.Total - ClearMargin)
        {
            return null;
        }

        var order = SearchOrder(educts, products);
        search = new RemapSearch(educts.Reorder(order), products.Reorder(order));
        return FindBetter(search, written) is { } images
            ? new Note(reaction.Id, Kind, Describe(written, search.CostOf(images), images, Array.ConvertAll(order, carbon => maps[carbon])))
            : null;
    }

    // A number that several carbons share does not say which goes where.
    private static IEnumerable<int> UniqueCarbonMaps(ImmutableArray<Participant> side) =>
        side.SelectMany(part => part.Molecule.Atoms)
            .Where(atom => atom is { Element: Elements.Carbon, Map: > 0 })
            .CountBy(atom => atom.Map)
            .Where(map => map.Value == 1)
            .Select(map => map.Key);

    // Tight limits prune best and give the best mapping, so they come first.
    private static int[]? FindBetter(RemapSearch search, MapCost written)
    {
        var (least, most) = (search.Bound.Total, written.Total - ClearMargin);
        for (var slack = 0; ; slack = Math.Max(1, 2 * slack))
        {
            var images = search.Find(Math.Min(least + slack, most), written.CarbonBonds);
            if (images is not null || least + slack >= most)
            {
                return images;
            }
        }
    }

    /// <summary>Breadth first along the educts' links from the carbons that change, with canonical ranks breaking the ties.</summary>
    private static int[] SearchOrder(CarbonSkeleton educts, CarbonSkeleton products)
    {
        var ranks = CanonicalRanks(educts, products);
        bool IsUnchanged(int carbon) => educts.States[carbon] == products.States[carbon]
            && educts.Bonds[carbon].Order().SequenceEqual(products.Bonds[carbon].Order())
            && educts.Bridges[carbon].Order().SequenceEqual(products.Bridges[carbon].Order());

        var queue = new PriorityQueue<int, (int Urgency, int Rank)>();
        const int Bonded = 0, Changed = 1, Bridged = 2, Elsewhere = 3;
        queue.EnqueueRange(ranks.Select((rank, carbon) => (carbon, (IsUnchanged(carbon) ? Elsewhere : Changed, rank))));
        List<int> order = [];
        while (queue.TryDequeue(out var carbon, out _))
        {
            if (!order.Contains(carbon))
            {
                order.Add(carbon);
                var age = order.Count * ranks.Length;
                queue.EnqueueRange(educts.Bonds[carbon].Select(other => (other, (Bonded, age + ranks[other]))));
                queue.EnqueueRange(educts.Bridges[carbon].Select(other => (other, (Bridged, age + ranks[other]))));
            }
        }

        return [.. order];
    }

    private static int[] CanonicalRanks(CarbonSkeleton educts, CarbonSkeleton products)
    {
        var changes = educts.States.Zip(products.States, (before, after) => (before.Key, after.Key)).ToList();
        var colors = changes.Distinct().Order().ToList();
        int[][][] layers = [educts.Bonds, educts.Bridges, products.Bonds, products.Bridges];
        (int, int, int)[] edges =
        [
            .. from layer in layers.Index()
               from carbon in layer.Item.Index()
               from other in carbon.Item
               where carbon.Index < other
               group 1 << layer.Index by (From: carbon.Index, To: other) into bits
               select (bits.Key.From, bits.Key.To, bits.Sum()),
        ];
        return CanonicalLabeling.Of(new ColoredGraph([.. changes.Select(change => colors.IndexOf(change))], edges)).Ranks;
    }

    private static string Describe(MapCost written, MapCost better, int[] images, int[] maps)
    {
        var moves = images.Index().Where(move => move.Index != move.Item).OrderBy(move => maps[move.Index])
            .Select(move => $"{maps[move.Index]} to {maps[move.Item]}").ToList();
        return $"the map changes {written.CarbonBonds} C-C and {written.Others} other bonds at carbon, but another changes only "
            + $"{better.CarbonBonds} and {better.Others}; it sends the educts' map numbers to the products' as "
            + string.Join(", ", moves.Take(MovesShown))
            + (moves.Count > MovesShown ? $" and {moves.Count - MovesShown} more" : "");
    }
}
