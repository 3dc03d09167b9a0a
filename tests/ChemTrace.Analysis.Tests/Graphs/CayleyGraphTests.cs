using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.Analysis.Tests.Graphs;

public sealed class CayleyGraphTests
{
    [Test]
    public void Of_AtomsThatPart_MoveOneReactionAtATime() => Assert.That(
        Edges("split: A (ab) -> B (a) + C (b)\nx: B (a) -> D (a)\ny: C (a) -> E (a)", "A"),
        Is.EquivalentTo("A:1|A:2 split B:1|C:1,B:1|C:1 x D:1|C:1,B:1|C:1 y B:1|E:1,D:1|C:1 y D:1|E:1,B:1|E:1 x D:1|E:1".Split(',')));

    [Test]
    public void Of_EductUsedTwice_FollowsEachCopy() =>
        Assert.That(Edges("r: A (a) + A (b) -> B (ab)", "A"), Is.EquivalentTo(new[] { "A:1 r B:1", "A:1 r B:2" }));

    [Test]
    public void Of_AtomWithNoDestination_IsLost()
    {
        var (a, b) = (new Template("A", 2), new Template("B", 1));
        var graph = CayleyGraph.Of(new Network([new Reaction("r", [a], [b], [new AtomMap([1])])]), new Fragment(a));

        Assert.That(graph.Vertices.Select(vertex => $"{vertex}"), Is.EqualTo(new[] { "A:1|A:2", ".|B:1" }));
    }

    [Test]
    public void Of_OneAtom_VisitsThePositionsThatSaturationLabels()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 100; trial++)
        {
            var network = RandomNetworks.Create(random);
            var (template, start) = (network.Templates[0], Instance.Identity(network.Templates[0], [0]));
            var labeled = Saturation.Run(network, Configuration.Of(network, [start])).Sets.SelectMany(set =>
                Enumerable.Range(0, set.Template.Size)
                    .Where(at => set.OriginsAt(at).Any(o => o.IsLabeled))
                    .Select(at => Origin.Of(set.Template, at)));

            var places = CayleyGraph.Of(network, new Fragment(template, [0])).Vertices.Select(vertex => vertex.Places[0]);
            Assert.That(places.Where(place => place.IsLabeled), Is.EquivalentTo(labeled));
        }
    }

    [Test]
    public void Of_TooLarge_Refuses()
    {
        var network = NetworkReader.Read(Repository.File("data/tca.txt"));

        Assert.That(
            () => CayleyGraph.Of(network, Labeling.ParseFragment(network, "citrate"), maxSize: 50), Throws.TypeOf<LimitException>());
    }

    private static IEnumerable<string> Edges(string reactions, string atoms)
    {
        var network = NetworkReader.Parse(reactions);
        return CayleyGraph.Of(network, Labeling.ParseFragment(network, atoms)).Edges
            .Select(edge => $"{edge.Source} {edge.Tag.Id} {edge.Target}");
    }
}
