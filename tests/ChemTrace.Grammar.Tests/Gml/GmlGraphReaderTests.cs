using ChemTrace.Core;
using ChemTrace.Grammar.Gml;

namespace ChemTrace.Grammar.Tests.Gml;

public class GmlGraphReaderTests
{
    private const string Nodes = """node [ id 7 label "O-" ] node [ id 2 label "H" stereo "any" ]""";

    [Test]
    public void Read_ArbitraryIds_NumbersNodesAscending()
    {
        var graph = GmlGraphReader.Read($"""graph [ edge [ source 7 target 2 label "-" ] {Nodes} ]""", "f", out var hadStereo);

        Assert.That(graph.Labels, Is.EqualTo(new[] { "H", "O-" }));
        Assert.That(graph.EdgeLabel(0, 1), Is.EqualTo("-"));
        Assert.That(hadStereo);
    }

    [TestCase("""node [ id 7 label "C" ]""", "node 7 is listed twice")]
    [TestCase("""edge [ source 7 target 3 label "-" ]""", "no node 3")]
    [TestCase("""edge [ source 7 target 7 label "-" ]""", "to itself")]
    [TestCase("""edge [ source 7 target 2 label "-" ] edge [ source 2 target 7 label "=" ]""", "two edges")]
    [TestCase("node [ id 1 ]", "lacks 'label'")]
    public void Read_FaultyGraph_NamesCause(string entry, string cause) => Assert.That(
        () => GmlGraphReader.Read($"graph [ {Nodes} {entry} ]", "f", out _), Throws.TypeOf<InputException>().With.Message.Contains(cause));
}
