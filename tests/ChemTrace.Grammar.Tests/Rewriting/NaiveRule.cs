using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Tests.Rewriting;

/// <summary>A small random rule as label matrices, applied by trying every injection. Entry [n, n] is node n, and null is absent.</summary>
internal sealed class NaiveRule(string?[,] left, string?[,] right, int? mostHydrogens)
{
    /// <summary>The most nodes on the left side, and so the most educts.</summary>
    public const int MostParts = 3;

    private const string Variable = "_X";
    private const int Size = MostParts + 1;

    public static NaiveRule Random(Random random)
    {
        var (left, right) = (new string?[Size, Size], new string?[Size, Size]);
        var leftSize = random.Next(1, MostParts + 1);
        for (var node = 0; node < leftSize; node++)
        {
            left[node, node] = Pick("C", "C", "O", "H", Variable);
            right[node, node] = random.Next(4) > 0 ? left[node, node] : Pick("O", null);
        }

        right[MostParts, MostParts] = Pick("H", "C", null, null, null);
        foreach (var (from, to) in Pairs().Where(pair => pair.From < pair.To))
        {
            left[from, to] = left[from, from] is null || left[to, to] is null ? null : Pick("-", "-", "-", "=", null, null);
            right[from, to] = right[from, from] is null || right[to, to] is null ? null : Pick("-", "=", null, left[from, to]);
        }

        return new NaiveRule(left, right, random.Next(3) == 0 ? random.Next(2) : null);

        string? Pick(params string?[] labels) => labels[random.Next(labels.Length)];
    }

    /// <summary>Every injection whose prefixes all pass the test.</summary>
    public static IEnumerable<int[]> Injections(int length, int range, Func<int[], bool> allows) => length == 0
        ? [[]]
        : Injections(length - 1, range, allows)
            .SelectMany(prefix => Enumerable.Range(0, range).Except(prefix).Select(next => (int[])[.. prefix, next]))
            .Where(allows);

    public string ToGml()
    {
        var constraint = mostHydrogens is { } count ? $"""constrainAdj [ id 0 op "<=" count {count} nodeLabels [ label "H" ] ]""" : "";
        return $"rule [ left [ {Section(left)} ] right [ {Section(right)} ] {constraint} ]";
    }

    /// <summary>The result of each match that touches every molecule, with the host's node, or -1, for each of its nodes.</summary>
    public IEnumerable<(LabeledGraph Graph, int[] Sources)> ApplyEverywhere(LabeledGraph host)
    {
        var molecules = host.Components();
        return Injections(Enumerable.Range(0, Size).Count(node => left[node, node] is not null), host.Size, _ => true)
            .Where(match => molecules.All(nodes => nodes.Intersect(match).Any()) && IsMatch(host, match))
            .Select(match => Apply(host, match))
            .Where(result => result.Graph.Size > 0);
    }

    private static IEnumerable<(int From, int To)> Pairs(int size = Size) =>
        Enumerable.Range(0, size).SelectMany(from => Enumerable.Range(from, size - from).Select(to => (from, to)));

    private static string Section(string?[,] side) => string.Join(' ', Pairs()
        .Where(pair => side[pair.From, pair.To] is not null)
        .Select(pair => (pair.From == pair.To ? $"node [ id {pair.From}" : $"edge [ source {pair.From} target {pair.To}")
            + $" label \"{side[pair.From, pair.To]}\" ]"));

    private bool IsMatch(LabeledGraph host, int[] match)
    {
        var nodes = Enumerable.Range(0, match.Length).ToArray();
        var edges = Pairs(match.Length).Where(pair => pair.From < pair.To).ToArray();
        var danglesOrClashes = nodes.Any(node => right[node, node] is null
                && host.Degree(match[node])
                    != edges.Count(edge => (edge.From == node || edge.To == node) && left[edge.From, edge.To] is not null))
            || edges.Any(edge => left[edge.From, edge.To] is null && right[edge.From, edge.To] is not null && Found(edge) is not null);
        return !danglesOrClashes
            && nodes.All(node => left[node, node] == Variable || left[node, node] == host.Labels[match[node]])
            && nodes.Where(node => left[node, node] == Variable).DistinctBy(node => host.Labels[match[node]]).Count() <= 1
            && edges.All(edge => left[edge.From, edge.To] is null || left[edge.From, edge.To] == Found(edge))
            && !(host.Neighbors(match[0]).ToArray().Count(node => host.Labels[node] == "H") > mostHydrogens);

        string? Found((int From, int To) edge) => host.EdgeLabel(match[edge.From], match[edge.To]);
    }

    private (LabeledGraph Graph, int[] Sources) Apply(LabeledGraph host, int[] match)
    {
        var labels = Pairs(host.Size + 1).ToDictionary(
            pair => pair,
            pair => pair.To == host.Size ? null : pair.From == pair.To ? host.Labels[pair.From] : host.EdgeLabel(pair.From, pair.To));
        foreach (var (from, to) in Pairs().Where(pair => left[pair.From, pair.To] != right[pair.From, pair.To]))
        {
            var (first, second) = (from < match.Length ? match[from] : host.Size, to < match.Length ? match[to] : host.Size);
            labels[(Math.Min(first, second), Math.Max(first, second))] = right[from, to];
        }

        var kept = Enumerable.Range(0, host.Size + 1).Where(node => labels[(node, node)] is not null).ToList();
        var edges = labels.Where(entry => entry.Key.From < entry.Key.To && entry.Value is not null)
            .Select(entry => new LabeledEdge(kept.IndexOf(entry.Key.From), kept.IndexOf(entry.Key.To), entry.Value!));
        var result = new LabeledGraph([.. kept.Select(node => labels[(node, node)]!)], [.. edges]);
        return (result, [.. kept.Select(node => node < host.Size ? node : -1)]);
    }
}
