using ChemTrace.Chemistry.Checks;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Chemistry.Tests.Checks;

public class SuspectMapTests
{
    // Mapped carbons are written without hydrogen counts, which the reader fills in.
    private const string P = "OP(=O)(O)O";
    private const string Fructose6P = $"O[C:1][C:2]1(O)[C:3](O)[C:4](O)[C:5](O1)[C:6]{P}";
    private const string Citrate = "O[C:1](=O)[C:2][C:3](O)([C:6](=O)O)[C:4][C:5](=O)O";
    private const string Glutamate = "O[C:1](=O)[C:2](N)[C:3][C:4][C:5](=O)O";

    private static readonly string[] Wrong =
    [
        $"{Fructose6P}>>[C:6]({P})[C:5]1(O)[C:4](O)[C:3](O)[C:2](O1)[C:1]{P}",
        $"O[C:1][C:2](=O)[C:3](O)[C:4](O)[C:5](O)[C:6]{P}>>[C:6]({P})[C:5](=O)[C:4](O)[C:3](O)[C:2](O)[C:1]{P}",
        $"{Citrate}>>O[C:1](=O)[C:2][C:4]([C:5](=O)O)[C:3](O)[C:6](=O)O",
        $"O[C:1][C:2](=O)[C:3]{P}>>O=[C:3][C:2](O)[C:1]{P}",
        "[C:1][C:2](=O)[C:3](=O)O>>[C:3][C:2](O)[C:1](=O)O",
        $"{Glutamate}.[C:8][C:7](=O)[C:6](=O)O>>O[C:1](=O)[C:7](=O)[C:3][C:4][C:5](=O)O.[C:8][C:2](N)[C:6](=O)O",
    ];

    private static readonly string[] Sound =
    [
        $"{Fructose6P}>>[C:1]({P})[C:2]1(O)[C:3](O)[C:4](O)[C:5](O1)[C:6]{P}",
        $"O[C:1]1[C:2](O)[C:3](O)[C:4](O)[C:5](O1)[C:6]{P}>>{Fructose6P}",
        $"[C:1]1({P})[C:2](O)[C:3](O)[C:4](O)[C:5](O1)[C:6]O>>O[C:1]1[C:2](O)[C:3](O)[C:4](O)[C:5](O1)[C:6]{P}",
        $"O[C:1](=O)[C:2](O)[C:3]{P}>>O[C:1](=O)[C:2]({P})[C:3]O",
        $"{Citrate}>>O[C:1](=O)[C:2](O)[C:3]([C:6](=O)O)[C:4][C:5](=O)O",
        $"{Fructose6P}.O=[C:7][C:8](O)[C:9]{P}>>O=[C:3][C:4](O)[C:5](O)[C:6]{P}.O[C:1][C:2](=O)[C:7](O)[C:8](O)[C:9]{P}",
        $"O[C:1][C:2](=O)[C:3](O)[C:4](O)[C:5]{P}.O[C:6]1[C:7](O)[C:8](O)[C:9](O1)[C:10]{P}"
            + $">>O=[C:3][C:4](O)[C:5]{P}.O[C:1][C:2]1(O)[C:6](O)[C:7](O)[C:8](O1)[C:9](O)[C:10]{P}",
        $"{Fructose6P}.O=[C:7][C:8](O)[C:9](O)[C:10]{P}>>O=[C:4][C:5](O)[C:6]{P}.O[C:1][C:2](=O)[C:3](O)[C:7](O)[C:8](O)[C:9](O)[C:10]{P}",
        "[CoA]S[C:1](=O)[C:2]([C:3])[C:4](=O)O>>[CoA]S[C:1](=O)[C:3][C:2][C:4](=O)O",
        $"{Glutamate}>>O[C:1](=O)[C:2](N)[C:4]([C:3])[C:5](=O)O",
        $"{Glutamate}.[C:8][C:7](=O)[C:6](=O)O>>O[C:1](=O)[C:2](=O)[C:3][C:4][C:5](=O)O.[C:8][C:7](N)[C:6](=O)O",
        "[C:1][C:2](=O)[C:3](=O)O>>[C:1][C:2]=O",
        "[C:1][C:2](O)[C:1]>>[C:1][C:2](=O)[C:1]",
        "[C:1]=O.O[C:2]=[C:3]O>>O=[C:3][C:2](O)[C:1]O",
        "CCO>>CC=O",
    ];

    [TestCaseSource(nameof(Wrong))]
    public void Find_WrongMapIsSuspectInAnyAtomOrder(string smiles)
    {
        var reaction = SmilesReader.ReadReaction(smiles, "r");
        var note = SuspectMap.Find(reaction);
        Assert.That((note?.Id, note?.Kind), Is.EqualTo(("r", "suspect-map")));
        var random = new Random(5);
        var shuffled = reaction with { Educts = Shuffle(reaction.Educts, random), Products = Shuffle(reaction.Products, random) };
        Assert.That(SuspectMap.Find(shuffled), Is.EqualTo(note));
    }

    [TestCaseSource(nameof(Sound))]
    public void Find_SoundMapIsQuiet(string smiles) => Assert.That(SuspectMap.Find(SmilesReader.ReadReaction(smiles)), Is.Null);

    [Test]
    public void Find_MessageGivesTheBetterMap() => Assert.That(
        SuspectMap.Find(SmilesReader.ReadReaction(Wrong[4]))?.Message,
        Does.Contain("0 C-C and 7 other bonds").And.Contain("0 and 1").And.EndWith("1 to 3, 3 to 1"));

    [Test]
    public void Find_AgreesWithTryingEveryMappingOfRandomSkeletons()
    {
        var random = new Random(6);
        for (var round = 0; round < 150; round++)
        {
            var size = random.Next(2, 7);
            var (educts, products) = (RandomSkeleton(size, random), RandomSkeleton(size, random));
            var least = Orders([.. Enumerable.Range(0, size)]).Min(images => Cost(educts, products, images));
            var search = new RemapSearch(educts, products);
            Assert.That(search.Find(least - 1, int.MaxValue), Is.Null);
            Assert.That(Cost(educts, products, search.Find(least, int.MaxValue)!), Is.EqualTo(least));
        }
    }

    private static ImmutableArray<Participant> Shuffle(ImmutableArray<Participant> side, Random random) =>
    [
        .. side.Reverse().Select(part =>
            new Participant(MoleculeParts.Extract(
                part.Molecule, [.. Enumerable.Range(0, part.Molecule.Atoms.Length).OrderBy(_ => random.Next())]))),
    ];

    private static CarbonSkeleton RandomSkeleton(int size, Random random)
    {
        var carbons = Enumerable.Range(0, size).ToArray();
        int[][] Links(int oneIn)
        {
            var pairs = carbons.SelectMany(a => carbons[..a].Select(b => (a, b))).Where(_ => random.Next(oneIn) == 0).ToHashSet();
            return [.. carbons.Select(a => carbons.Where(b => pairs.Contains((a, b)) || pairs.Contains((b, a))).ToArray())];
        }

        CarbonState[] states = [.. carbons.Select(_ => new CarbonState(random.Next(3), random.Next(2), 0, random.Next(2)))];
        return new CarbonSkeleton(states, Links(3), Links(6));
    }

    private static int Cost(CarbonSkeleton educts, CarbonSkeleton products, int[] images)
    {
        int Changed(int[][] before, int[][] after) =>
            (from a in images.Index() from b in images.Index() select before[a.Index].Contains(b.Index) != after[a.Item].Contains(b.Item))
            .Count(differs => differs) / 2;

        return (2 * Changed(educts.Bonds, products.Bonds)) + Changed(educts.Bridges, products.Bridges)
            + images.Index().Sum(carbon => educts.States[carbon.Index].DistanceTo(products.States[carbon.Item]));
    }

    private static IEnumerable<int[]> Orders(int[] items) =>
        items.Length == 0 ? [[]] : items.SelectMany(first => Orders([.. items.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
