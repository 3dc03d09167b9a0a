using ChemTrace.Analysis.Wording;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>
/// A graph with the same paths between a target's instances as the hypergraph has, but of a size that is linear in the instances.
/// Only compounds on a cycle through the target take part. In place of hyperedges it has hubs: one for each rule, educt, product and
/// pattern of the atoms that this educt gives this product. That loses nothing, because the other educts are chosen independently.
/// The target's instances are the first vertices.
/// </summary>
internal sealed class CycleGraph
{
    /// <summary>The most vertices and arcs together, which take about 500 MB.</summary>
    private const int MaxSize = 30_000_000;

    private readonly Saturation _result;
    private readonly CancellationToken _token;
    private readonly Dictionary<Template, int> _firstVertex = [];
    private readonly List<(int Tail, int Head)> _arcs = [];
    private readonly List<int> _firstHubs = [];
    private readonly List<Reaction> _hubReactions = [];
    private int _vertexCount;

    private CycleGraph(Saturation result, CancellationToken token) => (_result, _token) = (result, token);

    /// <summary>The graph, and a function that gives the reaction of each of its hubs.</summary>
    /// <exception cref="LimitException">Too many instances lie on cycles through the target.</exception>
    public static (FlatGraph Graph, Func<int, Reaction> ReactionOf) Build(Saturation result, Template target, CancellationToken token)
    {
        var cycle = OnCycles(result, target, token);
        var transfers = Transfers(result, cycle).ToList();

        // A hub has at least one arc in, so the educts count twice.
        var sizes = cycle.Select(template => result[template].Count).Concat(transfers.SelectMany(transfer =>
            transfer.Rule.Educts.Where(cycle.Contains), (transfer, educt) => (2 * result[educt].Count) + result[transfer.Product].Count));
        if (sizes.Aggregate((sum, size) => sum + size) > MaxSize)
        {
            var largest = cycle.MaxBy(template => result[template].Count)!;
            throw new LimitException(
                $"too many instances lie on the routes from {target} back to it ({largest} has {Counts.Text(result[largest].Count)})");
        }

        var builder = new CycleGraph(result, token);
        foreach (var template in cycle.OrderBy(template => template != target))
        {
            builder._firstVertex[template] = builder.AddVertices((int)result[template].Count);
        }

        transfers.ForEach(builder.Connect);
        var (firstHubs, reactions) = (builder._firstHubs, builder._hubReactions);
        return (new FlatGraph(builder._vertexCount, builder._arcs), ReactionOf);

        Reaction ReactionOf(int hub)
        {
            var found = firstHubs.BinarySearch(hub);
            return reactions[found >= 0 ? found : ~found - 1];
        }
    }

    private static HashSet<Template> OnCycles(Saturation result, Template target, CancellationToken token)
    {
        var network = result.Network;
        var arcs = network.Reactions.SelectMany(reaction => reaction.WrittenRules)
            .Where(rule => result.Fires(rule.Educts))
            .SelectMany(rule => rule.Educts.SelectMany(_ => rule.Products, (from, to) => (network.IndexOf(from), network.IndexOf(to))));
        var components = new FlatGraph(network.Templates.Length, [.. arcs]).Components(token);
        return [.. network.Templates.Where((_, index) => components[index] == components[network.IndexOf(target)])];
    }

    /// <summary>Each way in which a rule makes a product on the cycles from an educt on them.</summary>
    private static IEnumerable<Transfer> Transfers(Saturation result, HashSet<Template> cycle) => result.Network.ReactionsById
        .Where(reaction => reaction.Educts.Any(cycle.Contains) && reaction.Products.Any(cycle.Contains))
        .SelectMany(reaction => reaction.Rules)
        .Where(rule => result.Fires(rule.Educts))
        .SelectMany(rule => rule.Products.Select((product, index) =>
            new Transfer(rule, product, new AtomMap(rule.Map.Sources.Slice(rule.ProductSide.Offset(index), product.Size)))))
        .Where(transfer => cycle.Contains(transfer.Product))
        .DistinctBy(transfer => (transfer.Rule.Reaction, transfer.Rule.IsReverse, transfer.Product, transfer.Map));

    private int AddVertices(int count) => (_vertexCount += count) - count;

    private void Connect(Transfer transfer)
    {
        var shares = transfer.Rule.Educts.Select((_, educt) => new Share(_result, transfer, educt)).ToArray();
        var reaction = transfer.Rule.Reaction;
        var firstHubs = Array.ConvertAll(shares, share => _firstVertex.ContainsKey(share.Educt) ? AddHubs(share, reaction) : -1);
        int[] unfed = [.. transfer.Map.Sources.Index().Where(slot => slot.Item == AtomMap.NoSource).Select(slot => slot.Index)];
        var patterns = new int[shares.Length];
        for (var product = new InstanceCursor(_result[transfer.Product]); product.MoveNext();)
        {
            _token.ThrowIfCancellationRequested();
            var isMade = Array.TrueForAll(unfed, slot => product.Codes[slot] == OriginTable.Unlabeled);
            for (var educt = 0; isMade && educt < shares.Length; educt++)
            {
                isMade = (patterns[educt] = shares[educt].IndexOfReceived(product.Codes)) >= 0;
            }

            for (var educt = 0; isMade && educt < shares.Length; educt++)
            {
                if (firstHubs[educt] >= 0)
                {
                    _arcs.Add((firstHubs[educt] + patterns[educt], _firstVertex[transfer.Product] + (int)product.Index));
                }
            }
        }
    }

    private int AddHubs(Share share, Reaction reaction)
    {
        var firstHub = AddVertices(share.Count);
        _firstHubs.Add(firstHub);
        _hubReactions.Add(reaction);
        for (var educt = new InstanceCursor(_result.Consumed(share.Educt)); educt.MoveNext();)
        {
            _token.ThrowIfCancellationRequested();
            var index = _result.Steps is null ? educt.Index : _result[share.Educt].IndexOf(educt.Codes);
            _arcs.Add((_firstVertex[share.Educt] + (int)index, firstHub + share.IndexOfGiven(educt.Codes)));
        }

        return firstHub;
    }

    private sealed record Transfer(SlotRule Rule, Template Product, AtomMap Map);

    /// <summary>The atoms that one educt gives one product, and the numbered patterns that they can have.</summary>
    private sealed class Share
    {
        private readonly int[] _positions;
        private readonly int[] _slots;
        private readonly int[] _codes;
        private readonly InstanceSet? _patterns;

        public Share(Saturation result, Transfer transfer, int educt)
        {
            Educt = transfer.Rule.Educts[educt];
            var offset = transfer.Rule.EductSide.Offset(educt);
            var atoms = transfer.Map.Sources.Index().Where(slot => slot.Item >= offset && slot.Item < offset + Educt.Size).ToList();
            _positions = [.. atoms.Select(slot => slot.Item - offset)];
            _slots = [.. atoms.Select(slot => slot.Index)];
            _codes = new int[atoms.Count];
            _patterns = atoms.Count > 0 ? result.Consumed(Educt).Project(_positions) : null;
        }

        public Template Educt { get; }

        public int Count => (int)(_patterns?.Count ?? 1);

        public int IndexOfGiven(ReadOnlySpan<int> educt) => IndexOf(educt, _positions);

        /// <summary>The pattern's number, or -1 if the educt cannot give it.</summary>
        public int IndexOfReceived(ReadOnlySpan<int> product) => IndexOf(product, _slots);

        private int IndexOf(ReadOnlySpan<int> codes, int[] places)
        {
            for (var i = 0; i < places.Length; i++)
            {
                _codes[i] = codes[places[i]];
            }

            // An educt outside the cycles may have any number of patterns, but then only the sign matters.
            return int.CreateSaturating(_patterns?.IndexOf(_codes) ?? 0);
        }
    }
}
