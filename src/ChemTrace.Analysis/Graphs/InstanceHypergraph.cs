using ChemTrace.Analysis.Labels;
using ChemTrace.Analysis.Wording;
using ChemTrace.Core;
using QuikGraph;

namespace ChemTrace.Analysis.Graphs;

/// <summary>
/// Instances and hyperedges as the two kinds of vertex of a directed graph. Edges run from educts to their hyperedge and from there to
/// its products, and an instance that takes part twice has two edges.
/// </summary>
public sealed class InstanceHypergraph
{
    /// <summary>The most vertices of a graph that is built without asking for more. They take some 100 MB.</summary>
    internal const int DefaultMaxVertices = 100_000;

    private InstanceHypergraph(IEnumerable<HypergraphVertex> instances, IEnumerable<HypergraphVertex> hyperedges, CancellationToken token)
    {
        var graph = new BidirectionalGraph<HypergraphVertex, Edge<HypergraphVertex>>(allowParallelEdges: true);
        Instances = [.. instances.Select(Add)];
        Hyperedges = [.. hyperedges.Select(Add)];
        var vertexOf = Instances.ToDictionary(vertex => vertex.Instance!);
        foreach (var vertex in Hyperedges)
        {
            token.ThrowIfCancellationRequested();
            graph.AddEdgeRange(Ends(vertex.Hyperedge!.Educts).Select(educt => new Edge<HypergraphVertex>(educt, vertex)));
            graph.AddEdgeRange(Ends(vertex.Hyperedge.Products).Select(product => new Edge<HypergraphVertex>(vertex, product)));
        }

        Graph = graph;

        HypergraphVertex Add(HypergraphVertex vertex)
        {
            token.ThrowIfCancellationRequested();
            graph.AddVertex(vertex);
            return vertex;
        }

        IEnumerable<HypergraphVertex> Ends(ImmutableArray<Instance> ends) => ends.Where(vertexOf.ContainsKey).Select(end => vertexOf[end]);
    }

    /// <summary>The vertices that are instances, in the order of the result.</summary>
    public ImmutableArray<HypergraphVertex> Instances { get; }

    /// <summary>The vertices that are hyperedges, in the order of the result.</summary>
    public ImmutableArray<HypergraphVertex> Hyperedges { get; }

    /// <summary>The graph, for QuikGraph's algorithms.</summary>
    public IBidirectionalGraph<HypergraphVertex, Edge<HypergraphVertex>> Graph { get; }

    /// <summary>The hypergraph of a run that covered the whole network and did not stop at a limit.</summary>
    /// <exception cref="LimitException">There are more than <paramref name="maxVertices"/> instances and hyperedges.</exception>
    public static InstanceHypergraph Of(Saturation result, int maxVertices = DefaultMaxVertices, CancellationToken token = default)
    {
        RequireHyperedges(result);
        if (result.InstanceCount + result.HyperedgeCount is var size && size > maxVertices)
        {
            throw new LimitException($"the hypergraph has {Counts.Text(size)} vertices, more than {maxVertices:N0}");
        }

        var start = result.Start.Instances.ToHashSet();
        return new InstanceHypergraph(
            result.Instances.Select((instance, index) => new HypergraphVertex(index + 1, instance, start.Contains(instance))),
            result.Hyperedges.Select((hyperedge, index) => new HypergraphVertex(index + 1, hyperedge)),
            token);
    }

    /// <summary>
    /// The paper's source sub-hypergraph. Its primary instances hold an origin that the source starts with; its secondary instances are
    /// the other ends of the hyperedges that consume a primary one; and it has every hyperedge that leads from some of these to some.
    /// </summary>
    /// <param name="source">A compound that starts labeled.</param>
    /// <param name="prune">
    /// Whether to keep only primary instances that hold no origin besides the source's, with the hyperedges that consume no other.
    /// For a fully labeled source, these are the instances that are fully labeled by it.
    /// </param>
    /// <param name="token">Stops the work.</param>
    public InstanceHypergraph FromSource(Template source, bool prune = false, CancellationToken token = default)
    {
        var origins = StartingOrigins(source);
        var kept = PrimaryInstances(source).Where(vertex => !prune || vertex.Instance!.Origins.All(origins.Contains)).ToHashSet();
        if (!prune)
        {
            var consumers = kept.SelectMany(Graph.OutEdges).Select(edge => edge.Target).Distinct().ToList();
            kept.UnionWith(consumers.SelectMany(hyperedge => Educts(hyperedge).Concat(Products(hyperedge))));
        }

        return new InstanceHypergraph(Instances.Where(kept.Contains), Hyperedges.Where(Stays), token);

        bool Stays(HypergraphVertex hyperedge) => Educts(hyperedge).Any(kept.Contains)
            && Products(hyperedge).Any(kept.Contains)
            && (!prune || Educts(hyperedge).All(kept.Contains));
    }

    /// <summary>The instances that hold a labeled origin which the source starts with.</summary>
    public IEnumerable<HypergraphVertex> PrimaryInstances(Template source)
    {
        var origins = StartingOrigins(source);
        return Instances.Where(vertex => vertex.Instance!.Origins.Any(origin => origin.IsLabeled && origins.Contains(origin)));
    }

    internal static void RequireHyperedges(Saturation result)
    {
        if (result.IsNarrowed || result.IsCutShort)
        {
            throw new ArgumentException("A run that covered only some fragments, or stopped at a limit, has no graphs.", nameof(result));
        }
    }

    private HashSet<Origin> StartingOrigins(Template source) =>
    [
        .. Instances.Where(vertex => vertex.IsStart)
            .Select(vertex => vertex.Instance!)
            .Where(instance => instance.Template == source && Isotopes.IsLabeled(instance))
            .SelectMany(instance => instance.Origins),
    ];

    private IEnumerable<HypergraphVertex> Educts(HypergraphVertex hyperedge) => Graph.InEdges(hyperedge).Select(edge => edge.Source);

    private IEnumerable<HypergraphVertex> Products(HypergraphVertex hyperedge) => Graph.OutEdges(hyperedge).Select(edge => edge.Target);
}
