using ChemTrace.Chemistry.Canonical;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Tests.Canonical;

public class CanonicalLabelingTests
{
    [Test]
    public void Of_RandomGraphsWithHandedness_AgreesWithTryingEveryPermutation()
    {
        var random = new Random(1);
        for (var round = 0; round < 400; round++)
        {
            var graph = RandomGraph(random, random.Next(1, 7));
            var labeling = CanonicalLabeling.Of(graph);
            var plain = Certificate.Of(graph, Permutations.Identity(graph.Size));
            var expected = AllPermutations(graph.Size).Where(p => Certificate.Of(graph, p) == plain);

            Assert.That(new PermutationGroup(graph.Size, labeling.Generators).Elements(), Is.EqualTo(expected), $"round {round}");
        }
    }

    [Test]
    public void Certify_ShuffledVertices_IsTheSame()
    {
        var random = new Random(2);
        for (var round = 0; round < 400; round++)
        {
            var graph = round % 2 == 0 ? RandomGraph(random, random.Next(1, 14)) : RandomCycles(random);
            var (first, second) = (CanonicalLabeling.Of(graph), CanonicalLabeling.Of(Shuffle(graph, random)));

            Assert.That(second.Certify(), Is.EqualTo(first.Certify()), $"round {round}");
            Assert.That(Order(second), Is.EqualTo(Order(first)), $"round {round}");
        }
    }

    [Test]
    public void Certify_HexagonAndTwoTriangles_Differ() =>
        Assert.That(CanonicalLabeling.Of(Cycles([6])).Certify(), Is.Not.EqualTo(CanonicalLabeling.Of(Cycles([3, 3])).Certify()));

    [Test]
    public void Of_CyclesThatRefinementCannotTellApart_FindsTheWholeGroup() =>
        Assert.That(Order(CanonicalLabeling.Of(Cycles([3, 4, 3, 5]))), Is.EqualTo(6 * 6 * 2 * 8 * 10));

    private static int Order(CanonicalLabeling labeling) =>
        (int)(new PermutationGroup(labeling.Graph.Size, labeling.Generators).Order % int.MaxValue);

    private static IEnumerable<int[]> AllPermutations(int size) =>
        new PermutationGroup(size, Enumerable.Range(1, size - 1).Select(i => Permutations.Embed([1, 0], i - 1, size))).Elements();

    private static ColoredGraph RandomCycles(Random random) => Cycles([.. Enumerable.Range(0, 4).Select(_ => random.Next(3, 6))]);

    private static ColoredGraph Cycles(int[] lengths) => new(
        new int[lengths.Sum()],
        [.. lengths.SelectMany((n, k) => Enumerable.Range(0, n)
            .Select(i => (lengths[..k].Sum() + i, lengths[..k].Sum() + ((i + 1) % n), 0)))]);

    private static ColoredGraph RandomGraph(Random random, int size)
    {
        var (density, colors) = (random.NextDouble(), random.Next(1, 3));
        var pairs = Enumerable.Range(0, size).SelectMany(i => Enumerable.Range(0, i).Select(j => (i, j, random.Next(colors))));
        var graph = new ColoredGraph(
            [.. Enumerable.Range(0, size).Select(_ => random.Next(colors))], [.. pairs.Where(_ => random.NextDouble() < density)]);
        var centers = Enumerable.Range(0, size).Where(v => graph.Neighbors(v).Length is 3 or 4 && random.Next(4) > 0);
        return graph.With([.. centers.Select(v =>
        {
            int[] ligands = [.. graph.Neighbors(v), StereoUnit.None];
            return StereoUnit.Center(v, ligands[0], ligands[1], ligands[2], ligands[3], random.Next(2) == 0);
        })]);
    }

    private static ColoredGraph Shuffle(ColoredGraph graph, Random random)
    {
        var names = Permutations.Identity(graph.Size);
        random.Shuffle(names);
        var edges = Enumerable.Range(0, graph.EdgeCount)
            .Select(edge => (names[graph.Adjacency.Ends(edge).From], names[graph.Adjacency.Ends(edge).To], graph.EdgeColor(edge)))
            .ToArray();
        random.Shuffle(edges);
        return new ColoredGraph(Permutations.Compose(graph.Colors, Permutations.Invert(names)), edges)
            .With([.. graph.Units.Select(unit => unit.Renumber(names))]);
    }
}
