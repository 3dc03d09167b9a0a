using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.Analysis.Tests.Graphs;

public sealed class TargetGraphTests
{
    [TestCase(null)]
    [TestCase(2)]
    public void Of_RandomNetworks_AgreesWithASearchOfTheListedHypergraph(int? steps)
    {
        var (random, edges) = (new Random(7), 0);
        for (var trial = 0; trial < 120; trial++)
        {
            var network = RandomNetworks.Create(random);
            var result = Saturation.Run(network, RandomNetworks.Start(random, network), new SaturationOptions { Steps = steps });
            foreach (var target in result.HyperedgeCount <= 1500 ? network.Templates : [])
            {
                edges += CompareWithSearch(result, target);
            }
        }

        Assert.That(edges, Is.GreaterThan(500));
    }

    [Test]
    public void ToGraph_MoreInstancesThanOneBatch_FindsEveryEdge()
    {
        var network = NetworkReader.Parse("shift: A (abcde) + X (x) -> A (bcdex) + Y (a)");
        var result = Saturation.Run(network, Labeling.Configure(network, ["X", "[13C]X"], [], Background.All));

        Assert.That(CompareWithSearch(result, network.Find("A")), Is.EqualTo(2 * 63));
        result = Saturation.Run(network, Labeling.Configure(network, ["X", "[13C]X"], ["X"], Background.All));
        Assert.That(CompareWithSearch(result, network.Find("A")), Is.EqualTo(3 * 243));
    }

    [Test]
    public void ToGraph_Cycle_TagsEdgesWithTheReactionThatClosesIt()
    {
        var network = NetworkReader.Parse("out: A (ab) -> B (ba)\nback: B (ab) -> A (ab)");
        var target = TargetGraph.Of(Saturation.Run(network, Labeling.Configure(network, ["A:1"], [], Background.None)), network.Find("A"));

        Assert.That(target.ToGraph().Edges.Select(edge => edge.Tag.Id), Is.EqualTo(new[] { "back", "back" }));
        Assert.That(() => target.ToGraph(maxEdges: 1), Throws.TypeOf<LimitException>());
    }

    [Test]
    public void Of_TooManyInstancesOnTheCycle_NamesTheCompound()
    {
        var network = NetworkReader.Parse("""
            split: A (ab) -> X (a) + X (b)
            join: X (a) + X (b) + X (c) + X (d) + X (e) -> P (abcde)
            grow: P (abcde) + P (fghij) + P (klmno) + P (pqrst) -> Big (abcdefghijklmnopqrst)
            back: Big (abcdefghijklmnopqrst) -> A (ab) + W (cdefghijklmnopqrst)
            """);
        var result = Saturation.Run(network, Labeling.Configure(network, "A"));

        Assert.That(
            () => TargetGraph.Of(result, network.Find("A")),
            Throws.TypeOf<LimitException>().With.Message.Contains("Big has 3,486,784,401"));
    }

    private static int CompareWithSearch(Saturation result, Template target)
    {
        var next = result.Hyperedges.SelectMany(edge => edge.Educts.SelectMany(_ => edge.Products, (from, to) => (from, to)))
            .Distinct()
            .ToLookup(arc => arc.from, arc => arc.to);
        var expected = result[target].SelectMany(from => Reach(from, passesTarget: false), (from, to) => (from, to)).ToList();
        var reach = result[target].ToDictionary(from => from, from => Reach(from, passesTarget: true).Append(from).ToHashSet());
        var components = result[target]
            .GroupBy(from => result[target].First(to => reach[from].Contains(to) && reach[to].Contains(from))).ToList();

        var graph = TargetGraph.Of(result, target);
        Assert.That(graph.ToGraph().Edges.Select(edge => (edge.Source, edge.Target)), Is.EqualTo(expected));
        Assert.That(graph.Components, Is.EqualTo(components));
        Assert.That(graph.SteadyPatterns, Is.EqualTo(components.Where(own => result.IsComplete && reach[own.Key].SetEquals(own))));
        return expected.Count;

        IEnumerable<Instance> Reach(Instance from, bool passesTarget)
        {
            var seen = next[from].ToHashSet();
            for (var open = new Stack<Instance>(seen); open.TryPop(out var instance);)
            {
                (passesTarget || instance.Template != target ? next[instance] : []).Where(seen.Add).ToList().ForEach(open.Push);
            }

            return result[target].Where(seen.Contains);
        }
    }
}
