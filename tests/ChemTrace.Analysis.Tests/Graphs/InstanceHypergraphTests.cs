using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using QuikGraph.Algorithms;

namespace ChemTrace.Analysis.Tests.Graphs;

public sealed class InstanceHypergraphTests
{
    private const string Condensation = "join: A (a) + B (b) -> C (ab)\nsplit: C (ab) -> D (a) + E (b)\ndouble: A (a) + A (b) -> F (ab)";

    [Test]
    public void Of_EductUsedTwice_HasTwoEdges()
    {
        var graph = Build("double: A (a) + A (b) -> F (ab)", "A").Graph;

        Assert.That(graph.Edges.Select(edge => $"{edge.Source}>{edge.Target}"), Is.EquivalentTo(new[] { "i1>h1", "i1>h1", "h1>i3" }));
        Assert.That(graph.IsDirectedAcyclicGraph(), Is.True);
    }

    [Test]
    public void Of_TooManyVertices_Refuses()
    {
        var network = NetworkReader.Parse(Condensation);
        var result = Saturation.Run(network, Labeling.Configure(network, "A"));

        Assert.That(
            () => InstanceHypergraph.Of(result, maxVertices: 12),
            Throws.TypeOf<LimitException>().With.Message.Contains("has 13 vertices"));
        Assert.That(InstanceHypergraph.Of(result, maxVertices: 13).Graph.VertexCount, Is.EqualTo(13));
    }

    [TestCase(false, "A (A:1), B (.), C (A:1|.), D (A:1), E (.), F (A:1|A:1)", "double join split")]
    [TestCase(true, "A (A:1), D (A:1), F (A:1|A:1)", "double")]
    public void FromSource_Condensation_KeepsWhatThePaperDefines(bool prune, string instances, string reactions)
    {
        var whole = Build(Condensation, "A");
        var part = whole.FromSource(whole.Instances[0].Instance!.Template, prune);

        Assert.That(string.Join(", ", part.Instances.Select(vertex => vertex.Instance)), Is.EqualTo(instances));
        Assert.That(string.Join(' ', part.Hyperedges.Select(vertex => vertex.Hyperedge!.Rule.Reaction.Id)), Is.EqualTo(reactions));
    }

    private static InstanceHypergraph Build(string reactions, string label)
    {
        var network = NetworkReader.Parse(reactions);
        return InstanceHypergraph.Of(Saturation.Run(network, Labeling.Configure(network, label)));
    }
}
