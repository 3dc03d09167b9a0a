using ChemTrace.Core;

namespace ChemTrace.Analysis.Explanation;

/// <summary>How an instance arises: by one hyperedge from the derivations of its educts, or as a starting instance.</summary>
public sealed class Derivation
{
    internal Derivation(Instance start) => Instance = start;

    internal Derivation(SlotRule rule, int product, ImmutableArray<Derivation> educts)
    {
        Hyperedge = new Hyperedge(rule, [.. educts.Select(educt => educt.Instance)]);
        Instance = Hyperedge.Products[product];
        Educts = educts;
        Steps = 1 + educts.Select(educt => educt.Steps).DefaultIfEmpty().Max();
    }

    /// <summary>What is derived.</summary>
    public Instance Instance { get; }

    /// <summary>The last hyperedge; null for a starting instance.</summary>
    public Hyperedge? Hyperedge { get; }

    /// <summary>A derivation for each educt of <see cref="Hyperedge"/>. One that is needed in several places is one object.</summary>
    public ImmutableArray<Derivation> Educts { get; } = [];

    /// <summary>The length of the longest chain of hyperedges, which is the round of saturation that finds the instance.</summary>
    public int Steps { get; }

    /// <summary>The ids of the reactions used, each once, the earliest first.</summary>
    public ImmutableArray<string> Reactions => [.. Stages.Select(stage => stage.Hyperedge!.Rule.Reaction.Id).Distinct()];

    /// <summary>The derivations within this one that have a hyperedge, each hyperedge once, the earliest first.</summary>
    internal IEnumerable<Derivation> Stages
    {
        get
        {
            List<Derivation> all = [this];
            HashSet<Derivation> seen = [this];
            for (var next = 0; next < all.Count; next++)
            {
                all.AddRange(all[next].Educts.Where(seen.Add));
            }

            return all.Where(stage => stage.Hyperedge is not null)
                .OrderBy(stage => stage.Steps)
                .DistinctBy(stage => stage.Hyperedge!.ToString());
        }
    }
}
