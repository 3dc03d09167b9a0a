using ChemTrace.Core;

namespace ChemTrace.Reference;

/// <summary>Small seeded networks for property tests.</summary>
public static class RandomNetworks
{
    /// <summary>A network with repeated educts and products, several maps for a reaction, and both directions.</summary>
    /// <param name="random">The source of all choices.</param>
    /// <param name="partialMaps">Whether atoms may be lost or come from nowhere, and a side may be empty.</param>
    /// <param name="symmetry">Whether templates may have symmetries, which most reactions then apply.</param>
    public static Network Create(Random random, bool partialMaps = true, bool symmetry = true)
    {
        var templates = Enumerable.Range(0, random.Next(3, 7)).Select(i =>
        {
            var size = i == 0 ? 1 : random.Next(1, 5);
            return new Template($"M{i}", size) { Symmetry = Group(random, size, symmetry ? random.Next(-2, 3) : 0) };
        }).ToArray();
        return new Network(Enumerable.Range(1, random.Next(2, 7)).Select(i => Reaction(random, $"r{i}", templates, partialMaps, symmetry)));
    }

    /// <summary>One or two instances with at most two labels besides unlabeled, on any background.</summary>
    public static Configuration Start(Random random, Network network)
    {
        var labeled = network.Templates[random.Next(network.Templates.Length)];
        Origin[] origins = [Origin.Unlabeled, Origin.Named("13C"), Origin.Of(labeled, 0)];
        var instances = new[] { labeled, network.Templates[random.Next(network.Templates.Length)] }.Take(random.Next(1, 3))
            .Select(template => new Instance(template, [.. random.GetItems(origins, template.Size)]));
        return Configuration.Of(network, instances,
            random.GetItems([Background.All, Background.All, Background.Inputs, Background.None], 1)[0]);
    }

    public static PermutationGroup Group(Random random, int degree, int generators) =>
        new(degree, Enumerable.Range(0, Math.Max(generators, 0)).Select(_ => Enumerable.Range(0, degree).Shuffled(random)));

    /// <summary>A map that uses as many educt positions as it can, but for those that <paramref name="lost"/> asks it to drop.</summary>
    public static AtomMap Map(Random random, int eductPositions, int slots, int lost = 0)
    {
        var sources = Enumerable.Range(0, eductPositions).Shuffled(random).Skip(lost).Concat(Enumerable.Repeat(AtomMap.NoSource, slots));
        return new AtomMap(sources.Take(slots).Shuffled(random));
    }

    private static Reaction Reaction(Random random, string id, Template[] templates, bool partialMaps, bool symmetry)
    {
        var isPartial = partialMaps && random.Next(3) == 0;
        while (true)
        {
            Template[] Side() => random.GetItems(templates, random.Next(isPartial && random.Next(4) == 0 ? 0 : 1, 4));
            var (educts, products) = (Side(), Side());
            var (atoms, slots) = (educts.Sum(educt => educt.Size), products.Sum(product => product.Size));
            if (atoms + slots > 0 && atoms <= 5 && slots <= 5 && (isPartial || atoms == slots))
            {
                var maps = Enumerable.Range(0, random.Next(1, 3)).Select(_ => Map(random, atoms, slots, isPartial ? random.Next(2) : 0));
                return new Reaction(id, educts, products, maps)
                {
                    IsReversible = random.Next(3) == 0,
                    AppliesSymmetry = symmetry && random.Next(4) > 0,
                };
            }
        }
    }
}
