using System.Text.Json;
using System.Xml.Linq;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Results;

/// <summary>Graphviz and NetworkX load the graph files, and find in them what the paper does.</summary>
public sealed class GraphFileChecks
{
    [Test]
    public void Hypergraph_Formaldehyde_KeepsItsParallelEdges()
    {
        using var folder = TracedFolder.Of(
            "trace", Repository.File("data/formaldehyde.csv"), "--source", "formaldehyde", "--track", "formaldehyde");

        // Of the 29 hyperedges, the four of enolization have two ends and the others three.
        AssertSize(folder["hypergraph"], 24 + 29, (4 * 2) + (25 * 3));
        Assert.That(ReadGraphML(folder["source-formaldehyde"]).GetProperty("nodes").GetInt32(), Is.EqualTo(18 + 23));
        AssertSize(folder["track-formaldehyde"], 12, File.ReadLines(folder["track-formaldehyde.csv"]).Count() - 1);
    }

    [Test]
    public void Target_Tca_MarksWhatNetworkXFindsTerminal()
    {
        const string Options = "--label pyruvate --unlabeled oxaloacetate --background none --target oxaloacetate";
        using var folder = TracedFolder.Of(["trace", Repository.File("data/tca.csv"), .. Options.Split(' ')]);
        var facts = ReadGraphML(folder["target-oxaloacetate"]);

        AssertSize(folder["target-oxaloacetate"], 9, 18);
        Assert.That(Strings(facts, "steady"), Has.Count.EqualTo(2).And.EqualTo(Strings(facts, "terminal")));
    }

    [Test]
    public void Hypergraph_OddNames_StayText()
    {
        using var folder = TracedFolder.WithOddNames();
        string[] labels = [$"{TracedFolder.OddName} ({TracedFolder.OddName}:1|{TracedFolder.OddName}:2)", "</text>"];
        var drawn = XDocument.Parse(Peers.Run("dot", "-Tsvg", folder["hypergraph.dot"])).Descendants()
            .Where(element => element.Name.LocalName == "text");

        Assert.That(Strings(ReadGraphML(folder["hypergraph"]), "labels"), Is.SupersetOf(labels));
        Assert.That(drawn.Select(text => text.Value), Is.SupersetOf(labels));
    }

    private static void AssertSize(string stem, int nodes, int edges)
    {
        var facts = ReadGraphML(stem);
        var laidOut = Peers.Run("dot", "-Tplain", $"{stem}.dot").Split('\n').ToLookup(line => line.Split(' ')[0]);
        Assert.That((facts.GetProperty("nodes").GetInt32(), facts.GetProperty("edges").GetInt32()), Is.EqualTo((nodes, edges)));
        Assert.That((laidOut["node"].Count(), laidOut["edge"].Count()), Is.EqualTo((nodes, edges)));
    }

    private static JsonElement ReadGraphML(string stem) =>
        JsonElement.Parse(Peers.Run(Peers.Python, Repository.File("scripts/graph_facts.py"), $"{stem}.graphml"));

    private static List<string?> Strings(JsonElement facts, string name) =>
        [.. facts.GetProperty(name).EnumerateArray().Select(item => item.GetString())];
}
