using System.Text;
using ChemTrace.Core;

namespace ChemTrace.Reference;

/// <summary>
/// Writes a saturation as a Datalog program for gringo, which is the independent check of the counts. Each educt is projected onto the
/// atoms that a product takes from it before the educts are joined, as a careful user of Datalog would have it.
/// </summary>
public static class Datalog
{
    /// <summary>The program. Grounding it prints one fact <c>n(template index, instances).</c> for each template.</summary>
    public static string Write(Network network, Configuration start)
    {
        var origins = new OriginTable(start);
        var lines = start.Instances.Select(instance => $"{Atom($"c{network.IndexOf(instance.Template)}", origins.CodesOf(instance))}.")
            .ToList();
        foreach (var rule in network.Rules)
        {
            for (var product = 0; product < rule.Products.Length; product++)
            {
                var sources = rule.Map.Sources.Slice(rule.ProductSide.Offset(product), rule.Products[product].Size);
                var body = rule.Educts.Select((educt, i) =>
                    Projection(network.IndexOf(educt), educt.Size, rule.EductSide.Offset(i), sources, lines)).ToList();
                var head = Atom($"c{network.IndexOf(rule.Products[product])}", sources.Select(source => source < 0 ? "0" : $"X{source}"));
                lines.Add(body.Count == 0 ? $"{head}." : $"{head} :- {string.Join(", ", body)}.");
            }
        }

        foreach (var (index, template) in network.Templates.Index())
        {
            var variables = Enumerable.Range(0, template.Size).Select(position => $"X{position}").ToList();
            lines.Add($"n({index},N) :- N = #count {{ {string.Join(',', variables)} : {Atom($"c{index}", variables)} }}.");
        }

        return new StringBuilder().AppendJoin('\n', lines.Distinct()).Append('\n').ToString();
    }

    /// <summary>The number of instances of each template, in the network's order, from what gringo printed.</summary>
    public static IEnumerable<long> Counts(string output) =>
        output.Split('\n').Where(line => line.StartsWith("n(", StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(line[2..^2].Split(','), long.Parse))
            .OrderBy(fact => fact[0])
            .Select(fact => fact[1]);

    private static string Projection(int template, int size, int offset, ImmutableArray<int> sources, List<string> lines)
    {
        var kept = Enumerable.Range(0, size).Where(position => sources.Contains(offset + position)).ToList();
        var name = kept.Count == size ? $"c{template}" : $"p{template}_{string.Join('_', kept)}";
        if (kept.Count < size)
        {
            var all = Enumerable.Range(0, size).Select(position => $"X{position}");
            lines.Add($"{Atom(name, kept.Select(position => $"X{position}"))} :- {Atom($"c{template}", all)}.");
        }

        return Atom(name, kept.Select(position => $"X{offset + position}"));
    }

    private static string Atom<T>(string name, IEnumerable<T> arguments) =>
        arguments.Any() ? $"{name}({string.Join(',', arguments)})" : name;
}
