using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Tests.Molecules;

public class AromaticMatchingTests
{
    [Test]
    public void TryCover_AgreesWithExhaustiveSearchOnRandomGraphs()
    {
        var random = new Random(3);
        for (var round = 0; round < 2000; round++)
        {
            var graph = RandomGraph(random);
            var matching = new AromaticMatching(graph, [.. graph.Atoms.Select(_ => true)]);
            List<int> covered = [];
            for (var atom = 0; atom < graph.Atoms.Length; atom++)
            {
                var isPossible = CanCover(graph, [.. covered, atom], used: 0);
                Assert.That(matching.TryCover(atom), Is.EqualTo(isPossible));
                covered.AddRange(isPossible ? [atom] : []);
            }

            Assert.That(covered.All(atom => graph.BondBetween(atom, matching.Mate(atom)) >= 0));
            Assert.That(covered.Select(matching.Mate).Select(matching.Mate), Is.EqualTo(covered));
        }
    }

    [Test]
    public void FindRingBonds_AgreesWithRemovingEachBond()
    {
        var random = new Random(4);
        for (var round = 0; round < 300; round++)
        {
            var graph = RandomGraph(random);
            var expected = graph.Bonds.Select(bond =>
                MoleculeParts.Components(new Molecule(graph.Atoms, graph.Bonds.Remove(bond), [], [])).Length
                == MoleculeParts.Components(graph).Length);
            Assert.That(Rings.FindRingBonds(graph.Adjacency), Is.EqualTo(expected));
        }
    }

    [Test]
    public void InRing_OfPartsOfAMoleculeWhoseRingsAreKnown_IsAsIfFoundAnew()
    {
        var random = new Random(5);
        for (var round = 0; round < 300; round++)
        {
            var graph = RandomGraph(random);
            _ = graph.InRing;
            var cut = MoleculeParts.Split(graph, [.. graph.Atoms.Select(_ => random.Next(8) == 0 ? -1 : 0)], 1);
            foreach (var part in cut.Concat(MoleculeParts.Components(graph)))
            {
                Assert.That(part.InRing, Is.EqualTo(Rings.FindRingBonds(part.Adjacency)));
            }
        }
    }

    private static Molecule RandomGraph(Random random)
    {
        var size = random.Next(2, 15);
        Bond[] bonds =
        [
            .. from a in Enumerable.Range(0, size)
               from b in Enumerable.Range(0, a)
               where random.Next(size) < 3
               select new Bond(a, b, 1, IsAromatic: true),
        ];
        random.Shuffle(bonds);
        return new Molecule([.. Enumerable.Repeat(new Atom(6), size)], [.. bonds], [], []);
    }

    private static bool CanCover(Molecule graph, int[] atoms, int used) =>
        atoms is not [var atom, .. var rest]
        || ((used >> atom & 1) == 1
            ? CanCover(graph, rest, used)
            : graph.Neighbors(atom).ToArray().Any(mate => (used >> mate & 1) == 0 && CanCover(graph, rest, used | 1 << atom | 1 << mate)));
}
