namespace ChemTrace.Core;

/// <summary>
/// A network reduced to pools and transfers. Rules that can never fire are left out, equal transfers count once, and a symmetry costs one
/// transfer for each generator, however many maps it gives.
/// </summary>
internal sealed class TransferNetwork
{
    private readonly Network _network;

    // For each template: all its instances, those that symmetric reactions make, and those that they read.
    private readonly (Pool All, Pool Made, Pool Read)[] _pools;

    public TransferNetwork(Network network, Configuration start, OriginTable origins)
    {
        _network = network;
        Pools = [.. network.Templates.Select((template, index) => new Pool(index, template))];
        foreach (var instance in start.Instances)
        {
            Pools[network.IndexOf(instance.Template)].Start.Add(origins.CodesOf(instance));
        }

        Rules = FiringRules([.. network.ReactionsById.SelectMany(reaction => reaction.WrittenRules)]);
        var plainProducts = Rules.Where(rule => !rule.Rule.Reaction.AppliesSymmetry).SelectMany(rule => rule.Rule.Products).ToHashSet();
        var inSymmetricRules = Rules.Select(rule => rule.Rule.Reaction).Where(reaction => reaction.AppliesSymmetry)
            .SelectMany(reaction => reaction.Educts.Concat(reaction.Products)).ToHashSet();
        _pools = [.. Pools.ToList().Select(pool =>
            inSymmetricRules.Contains(pool.Template) ? WithSymmetry(pool, plainProducts.Contains(pool.Template)) : (pool, pool, pool))];

        var seen = Pools.Select(_ => new HashSet<int[]>(SequenceComparer.Instance)).ToArray();
        foreach (var (rule, round) in Rules)
        {
            for (var product = 0; product < rule.Products.Length; product++)
            {
                var (pool, transfer) = TransferOf(rule, product, round);
                var changesNothing = transfer.Sources is [var only] && only == pool && Permutations.IsIdentity(transfer.Positions);
                if (!changesNothing && seen[pool.Index].Add(transfer.Key))
                {
                    pool.Transfers.Add(transfer);
                }
            }
        }
    }

    /// <summary>The pools. The first ones hold all instances of the network's templates, in their order.</summary>
    public List<Pool> Pools { get; }

    /// <summary>The written rules that ever fire, with the round in which each first does, ascending by it.</summary>
    public List<(SlotRule Rule, int FirstRound)> Rules { get; }

    /// <summary>Whether a rule fires depends only on whether its educts exist, which is far cheaper to find than their instances.</summary>
    private List<(SlotRule Rule, int FirstRound)> FiringRules(List<SlotRule> rules)
    {
        var exists = Pools.Where(pool => pool.Start.Count > 0).Select(pool => pool.Template).ToHashSet();
        var missing = rules.Select(rule => rule.Educts.Count(educt => !exists.Contains(educt))).ToArray();
        var waiting = rules.SelectMany((rule, index) => rule.Educts.Select(educt => (educt, index)))
            .ToLookup(use => use.educt, use => use.index);
        var firing = rules.Where((_, index) => missing[index] == 0).Select(rule => (Rule: rule, FirstRound: 1)).ToList();
        for (var next = 0; next < firing.Count; next++)
        {
            foreach (var index in firing[next].Rule.Products.Where(exists.Add).SelectMany(product => waiting[product]))
            {
                if (--missing[index] == 0)
                {
                    firing.Add((rules[index], firing[next].FirstRound + 1));
                }
            }
        }

        return firing;
    }

    private (Pool All, Pool Made, Pool Read) WithSymmetry(Pool all, bool isMadePlainly)
    {
        var generators = all.Template.Symmetry.Generators.Select(generator => generator.ToArray()).ToList();
        Pool Closed(Pool pool)
        {
            pool.Transfers.AddRange(generators.Select(generator => Transfer.Copy(pool, generator)));
            return pool;
        }

        var start = all.Start.ToHashSet(SequenceComparer.Instance);
        var startsClosed = start.All(codes => generators.TrueForAll(generator => start.Contains(Permutations.Compose(codes, generator))));
        if (generators.Count == 0 || (startsClosed && !isMadePlainly))
        {
            return (Closed(all), all, all);
        }

        var (made, read) = (Closed(new Pool(Pools.Count, all.Template)), Closed(new Pool(Pools.Count + 1, all.Template)));
        Pools.AddRange(made, read);
        all.Transfers.Add(Transfer.Copy(made, Permutations.Identity(all.Template.Size)));
        read.Transfers.Add(Transfer.Copy(all, Permutations.Identity(all.Template.Size)));
        return (all, made, read);
    }

    private (Pool Pool, Transfer Transfer) TransferOf(SlotRule rule, int product, int round)
    {
        var isSymmetric = rule.Reaction.AppliesSymmetry;
        var size = rule.Products[product].Size;
        var (educts, parts, positions) = (new List<int>(), new int[size], new int[size]);
        for (var position = 0; position < size; position++)
        {
            var source = rule.Map.Sources[rule.ProductSide.Offset(product) + position];
            (var educt, positions[position]) = source == AtomMap.NoSource ? (-1, -1) : rule.EductSide.Locate(source);
            if (educt >= 0 && !educts.Contains(educt))
            {
                educts.Add(educt);
            }

            parts[position] = educts.IndexOf(educt);
        }

        var sources = educts.Select(educt => _pools[_network.IndexOf(rule.Educts[educt])])
            .Select(pools => isSymmetric ? pools.Read : pools.All);
        var target = _pools[_network.IndexOf(rule.Products[product])];
        return (isSymmetric ? target.Made : target.All, new Transfer([.. sources], parts, positions, round));
    }
}
