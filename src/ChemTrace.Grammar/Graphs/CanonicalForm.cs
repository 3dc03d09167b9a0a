using System.Globalization;
using System.Text;
using ChemTrace.Chemistry.Canonical;
using ChemTrace.Core;

namespace ChemTrace.Grammar.Graphs;

/// <summary>A canonical numbering of a labeled graph. Plain hydrogens enter it only as counts, so they are never permuted.</summary>
/// <param name="Key">Text that is equal exactly for isomorphic graphs.</param>
/// <param name="Order">The nodes in canonical order: first the skeleton, then the plain hydrogens, atom by atom.</param>
/// <param name="SkeletonSize">The number of nodes that are not plain hydrogens.</param>
internal sealed record CanonicalForm(string Key, int[] Order, int SkeletonSize)
{
    public static CanonicalForm Of(LabeledGraph graph)
    {
        var skeleton = Array.FindAll(Permutations.Identity(graph.Size), node => !graph.IsPlainHydrogen(node));
        var folded = graph.Extract(skeleton);
        var nodeTexts = new string[skeleton.Length];
        for (var node = 0; node < skeleton.Length; node++)
        {
            var hydrogens = graph.Degree(skeleton[node]) - folded.Degree(node);
            nodeTexts[node] = string.Create(CultureInfo.InvariantCulture, $"{folded.Labels[node]} {hydrogens}");
        }

        var edgeColors = Colors(Array.ConvertAll(folded.Edges, edge => edge.Label));
        var edges = folded.Edges.Select((edge, index) => (edge.From, edge.To, edgeColors[index])).ToArray();
        var ranks = CanonicalLabeling.Of(new ColoredGraph(Colors(nodeTexts), edges)).Ranks;
        var order = new List<int>(Permutations.Compose(skeleton, Permutations.Invert(ranks)));
        for (var rank = 0; rank < skeleton.Length; rank++)
        {
            foreach (var neighbor in graph.Neighbors(order[rank]))
            {
                if (graph.IsPlainHydrogen(neighbor))
                {
                    order.Add(neighbor);
                }
            }
        }

        return new CanonicalForm(WriteKey(nodeTexts, folded.Edges, ranks), [.. order], skeleton.Length);
    }

    // A color is the text's place among the graph's own texts, which no numbering of its nodes can change.
    private static int[] Colors(string[] texts)
    {
        var sorted = texts.Distinct().ToArray();
        Array.Sort(sorted, StringComparer.Ordinal);
        return Array.ConvertAll(texts, text => Array.BinarySearch(sorted, text, StringComparer.Ordinal));
    }

    private static string WriteKey(string[] nodeTexts, LabeledEdge[] edges, int[] ranks)
    {
        var key = new StringBuilder();
        foreach (var node in Permutations.Invert(ranks))
        {
            key.Append(nodeTexts[node]).Append('\n');
        }

        var ends = Array.ConvertAll(edges, edge =>
            (Math.Max(ranks[edge.From], ranks[edge.To]) * ranks.Length) + Math.Min(ranks[edge.From], ranks[edge.To]));
        var labels = Array.ConvertAll(edges, edge => edge.Label);
        Array.Sort(ends, labels);
        for (var edge = 0; edge < ends.Length; edge++)
        {
            key.Append('\n').Append(ends[edge]).Append(' ').Append(labels[edge]);
        }

        return key.ToString();
    }
}
