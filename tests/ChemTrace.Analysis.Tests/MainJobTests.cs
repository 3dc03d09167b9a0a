using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.Analysis.Tests;

public class MainJobTests
{
    [Test]
    public void MainJob_FromMappedSmilesToGraphs_IsFiveCalls()
    {
        var network = NetworkReader.Read(Repository.File("data/tca.csv"));
        var start = Labeling.Configure(network, ["pyruvate"], ["oxaloacetate"], Background.None);
        var result = Saturation.Run(network, start);
        var graph = InstanceHypergraph.Of(result).Graph;
        var steady = TargetGraph.Of(result, network.Find("oxaloacetate")).SteadyPatterns;

        Assert.That(graph.VertexCount, Is.EqualTo(89 + 101));
        Assert.That(steady.Single(), Has.Length.EqualTo(2));
    }
}
