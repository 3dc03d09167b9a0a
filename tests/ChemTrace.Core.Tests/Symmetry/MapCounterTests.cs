using System.Numerics;
using ChemTrace.Reference;

namespace ChemTrace.Core.Tests;

public class MapCounterTests
{
    [Test]
    public void MapCount_OnRandomReactions_EqualsBruteForce()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var templates = Enumerable.Range(0, 3).Select(i => random.Next(1, 4))
                .Select((size, i) => new Template($"M{i}", size) { Symmetry = RandomNetworks.Group(random, size, random.Next(2)) })
                .ToArray();
            var (educts, products) = (random.GetItems(templates, random.Next(1, 4)), random.GetItems(templates, random.Next(1, 4)));
            var maps = Enumerable.Range(0, random.Next(1, 3))
                .Select(_ => RandomNetworks.Map(random, educts.Sum(t => t.Size), products.Sum(t => t.Size), random.Next(2)));
            var reaction = new Reaction("r", educts, products, maps) { AppliesSymmetry = true };

            var expected = BruteForce(reaction);

            Assert.That((int)MapCounter.CountWithoutListing(reaction), Is.EqualTo(expected), $"seed {seed}");
            Assert.That(reaction.Maps, Has.Length.EqualTo(expected), $"seed {seed}");
        }
    }

    [Test]
    public void MapCount_OfSixtyRotatingGroups_IsExactWithoutListing()
    {
        var rotations = Enumerable.Range(0, 60).Select(group => Permutations.Embed([1, 2, 0], 3 * group, 180));
        var symmetry = new PermutationGroup(180, rotations);
        var (educt, product) = (new Template("A", 180) { Symmetry = symmetry }, new Template("B", 180) { Symmetry = symmetry });
        var reaction = new Reaction("r", [educt], [product], [new AtomMap(Enumerable.Range(0, 180))]) { AppliesSymmetry = true };

        Assert.That(reaction.MapCount, Is.EqualTo(BigInteger.Pow(3, 60)));
        Assert.That(() => reaction.Maps,
            Throws.TypeOf<LimitException>().With.Message.Contains("reaction r has 42391158275216203514294433201"));
    }

    [Test]
    public void Maps_ThatOnlyExchangeCopies_CountOnceUnlessTakenAsWritten([Values] bool appliesSymmetry)
    {
        var (monomer, dimer) = (new Template("monomer", 1), new Template("dimer", 2));
        var reaction = new Reaction("r", [monomer, monomer], [dimer], [new([0, 1]), new([1, 0])]) { AppliesSymmetry = appliesSymmetry };

        Assert.That(reaction.Maps, Has.Length.EqualTo(appliesSymmetry ? 1 : 2));
    }

    private static int BruteForce(Reaction reaction)
    {
        static List<int[]> All(Side side, IEnumerable<int[]> generators) => [.. new PermutationGroup(side.Size, generators).Elements()];
        static IEnumerable<int[]> Moved(int[] map, List<int[]> ofEducts, List<int[]> ofProducts) =>
            ofEducts.SelectMany(g => ofProducts.Select(h => h.Select(slot => map[slot] < 0 ? -1 : g[map[slot]]).ToArray()));

        var (educts, products) = (reaction.EductSide, reaction.ProductSide);
        var (eductCopies, productCopies) = (All(educts, educts.CopyExchanges()), All(products, products.CopyExchanges()));
        return reaction.WrittenMaps.SelectMany(map =>
            Moved([.. map.Sources], All(educts, educts.Symmetries()), All(products, products.Symmetries())))
            .Distinct(SequenceComparer.Instance)
            .Select(map => Moved(map, eductCopies, productCopies).Min(SequenceComparer.Instance)!)
            .Distinct(SequenceComparer.Instance)
            .Count();
    }
}
