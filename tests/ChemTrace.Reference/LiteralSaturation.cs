using ChemTrace.Core;

namespace ChemTrace.Reference;

/// <summary>
/// The paper's algorithm as it is printed: a trie of origins for each template, a set of unvisited instances, and every educt combination
/// that holds one of them. It shares no code with the engine, not even the application of a rule.
/// </summary>
public sealed class LiteralSaturation
{
    private readonly List<SlotRule> _rules;
    private readonly Dictionary<Template, Trie> _tries;
    private readonly Dictionary<Template, List<Instance>> _instances;

    // Instances are listed as they are found, so the unvisited ones are those from this index on.
    private readonly Dictionary<Template, int> _visited;
    private bool _isFirstStep = true;

    public LiteralSaturation(Network network, Configuration start)
    {
        _rules = [.. network.Rules];
        _tries = network.Templates.ToDictionary(template => template, _ => new Trie());
        _instances = network.Templates.ToDictionary(template => template, _ => new List<Instance>());
        _visited = network.Templates.ToDictionary(template => template, _ => 0);
        foreach (var instance in start.Instances)
        {
            Add(instance);
        }
    }

    /// <summary>Told of each hyperedge: its rule, educts and products.</summary>
    public Action<SlotRule, Instance[], Instance[]>? OnHyperedge { get; init; }

    public long HyperedgeCount { get; private set; }

    public IEnumerable<Instance> Instances => _instances.Values.SelectMany(instances => instances);

    /// <summary>Does one breadth-first round, and says whether it applied any rule.</summary>
    public bool Step()
    {
        var before = HyperedgeCount;
        var known = _instances.ToDictionary(pair => pair.Key, pair => pair.Value.Count);
        foreach (var rule in _rules)
        {
            Combine(rule, new Instance[rule.Educts.Length], 0, _isFirstStep, known);
        }

        foreach (var (template, count) in known)
        {
            _visited[template] = count;
        }

        _isFirstStep = false;
        return HyperedgeCount > before;
    }

    public LiteralSaturation Saturate()
    {
        while (Step())
        {
        }

        return this;
    }

    private void Combine(SlotRule rule, Instance[] educts, int next, bool hasUnvisited, Dictionary<Template, int> known)
    {
        if (next == educts.Length)
        {
            if (hasUnvisited)
            {
                Apply(rule, educts);
            }

            return;
        }

        var template = rule.Educts[next];
        var visited = _visited[template];
        for (var i = hasUnvisited || next < educts.Length - 1 ? 0 : visited; i < known[template]; i++)
        {
            educts[next] = _instances[template][i];
            Combine(rule, educts, next + 1, hasUnvisited || i >= visited, known);
        }
    }

    private void Apply(SlotRule rule, Instance[] educts)
    {
        var atoms = new List<Origin>();
        foreach (var educt in educts)
        {
            atoms.AddRange(educt.Origins.AsSpan());
        }

        var products = new Instance[rule.Products.Length];
        for (int product = 0, slot = 0; product < products.Length; product++)
        {
            var origins = ImmutableArray.CreateBuilder<Origin>(rule.Products[product].Size);
            for (; origins.Count < origins.Capacity; slot++)
            {
                origins.Add(rule.Map.Sources[slot] < 0 ? Origin.Unlabeled : atoms[rule.Map.Sources[slot]]);
            }

            Add(products[product] = new Instance(rule.Products[product], origins.MoveToImmutable()));
        }

        HyperedgeCount++;
        OnHyperedge?.Invoke(rule, [.. educts], products);
    }

    private void Add(Instance instance)
    {
        var (node, isNew) = (_tries[instance.Template], false);
        foreach (var origin in instance.Origins)
        {
            isNew = !node.Children.TryGetValue(origin, out var child);
            node = child ?? (node.Children[origin] = new Trie());
        }

        if (isNew)
        {
            _instances[instance.Template].Add(instance);
        }
    }

    private sealed class Trie
    {
        public Dictionary<Origin, Trie> Children { get; } = [];
    }
}
