using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Gml;

/// <summary>Reads a <c>graph [ ... ]</c> entry.</summary>
internal static class GmlGraphReader
{
    /// <summary>Reads text that holds exactly one graph. Stereo annotations are reported, and dropped.</summary>
    public static LabeledGraph Read(string text, string file, out bool hadStereo)
    {
        if (GmlParser.Parse(text, file) is not [{ Key: "graph" } graph])
        {
            throw new InputException("expected one 'graph [ ... ]'") { Location = new(file, 1) };
        }

        var builder = new GraphBuilder();
        var indices = new Dictionary<int, int>();
        foreach (var node in graph.Allow("node", "edge").All("node").OrderBy(node => node.Required("id").Integer))
        {
            var id = node.Allow("id", "label", "stereo", "vis2d").Required("id").Integer;
            if (indices.ContainsKey(id))
            {
                throw node.Error($"node {id} is listed twice");
            }

            node.Blame(() => indices[id] = builder.AddNode(node.Required("label").Text));
        }

        foreach (var edge in graph.All("edge"))
        {
            edge.Allow("source", "target", "label", "stereo");
            edge.Blame(() => builder.AddEdge(End(edge.Required("source")), End(edge.Required("target")), edge.Required("label").Text));
        }

        hadStereo = graph.Entries.Exists(entry => entry.Optional("stereo") is not null);
        return builder.Build();

        int End(GmlEntry end) =>
            indices.TryGetValue(end.Integer, out var index) ? index : throw end.Error($"there is no node {end.Integer}");
    }
}
