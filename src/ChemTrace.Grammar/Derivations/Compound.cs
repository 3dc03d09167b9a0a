using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Derivations;

/// <summary>A connected graph up to isomorphism, with its nodes in canonical order.</summary>
internal sealed class Compound : IEquatable<Compound>
{
    private readonly int _hash;

    /// <summary>Renumbers a graph by its canonical form.</summary>
    public Compound(LabeledGraph graph, CanonicalForm form)
    {
        (Graph, Key, SkeletonSize) = (graph.Extract(form.Order), form.Key, form.SkeletonSize);
        Carbons = Graph.Labels.Count(AtomLabel.IsCarbon);
        _hash = Key.GetHashCode(StringComparison.Ordinal);
    }

    /// <summary>A total order that depends on structure alone, with more carbons first.</summary>
    public static IComparer<Compound> Order { get; } = Comparer<Compound>.Create(
        (first, second) => first.Carbons == second.Carbons ? string.CompareOrdinal(first.Key, second.Key) : second.Carbons - first.Carbons);

    public LabeledGraph Graph { get; }

    /// <inheritdoc cref="CanonicalForm.Key"/>
    public string Key { get; }

    /// <inheritdoc cref="CanonicalForm.SkeletonSize"/>
    public int SkeletonSize { get; }

    public int Carbons { get; }

    /// <summary>The molecule whose atoms are the nodes of the skeleton.</summary>
    public Molecule Molecule => field ??= MoleculeGraphs.ToMolecule(Graph, SkeletonSize);

    /// <summary>The molecule whose atoms are all the nodes.</summary>
    public Molecule MoleculeWithHydrogens => field ??= MoleculeGraphs.ToMolecule(Graph, Graph.Size);

    /// <summary>The canonical SMILES, with charges and bond orders as they are.</summary>
    public string Smiles => new Structure(Identity.Of(NormalForm.Of(Molecule, isLiteral: true))).Smiles;

    /// <summary>The compound of a graph that was read, for rules with the given type of labels.</summary>
    public static Compound Of(LabeledGraph graph, LabelType labels)
    {
        if (graph.Components().Length is not 1 and var parts)
        {
            throw new InputException($"a compound must be one connected molecule, but this has {parts} parts");
        }

        if (labels == LabelType.Term)
        {
            graph = new LabeledGraph(
                Array.ConvertAll(graph.Labels, Term.Normalize),
                Array.ConvertAll(graph.Edges, edge => edge with { Label = Term.Normalize(edge.Label) }));
        }

        return new Compound(graph, CanonicalForm.Of(graph));
    }

    public static LabeledGraph Union(Compound[] compounds) => LabeledGraph.Union(Array.ConvertAll(compounds, compound => compound.Graph));

    public bool Equals(Compound? other) => other is not null && _hash == other._hash && Key == other.Key;

    public override bool Equals(object? obj) => Equals(obj as Compound);

    public override int GetHashCode() => _hash;
}
