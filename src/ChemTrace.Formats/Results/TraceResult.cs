using ChemTrace.Analysis.Graphs;
using ChemTrace.Core;
using QuikGraph;

namespace ChemTrace.Formats.Results;

/// <summary>A saturation, the graphs that were derived from it, and a list of what was asked for but too large.</summary>
internal sealed class TraceResult(Saturation saturation, SizeLimits limits)
{
    private const string Narrow = "label fewer positions or use --steps";

    public Saturation Saturation => saturation;

    public SizeLimits Limits => limits;

    /// <summary>The saturation's reason, unless a limit was reached in the work that came after it.</summary>
    public StopReason StopReason { get; set; } = saturation.StopReason;

    public bool IsComplete => StopReason == StopReason.FixedPoint;

    public bool IsCutShort => StopReason.IsLimit();

    public InstanceHypergraph? Hypergraph { get; private set; }

    public List<(Template Source, InstanceHypergraph Graph)> Sources { get; } = [];

    /// <summary>The target graphs, each with its edges unless they were too many.</summary>
    public List<(TargetGraph Graph, List<TargetEdge>? Edges)> Targets { get; } = [];

    public List<(Fragment Atoms, IBidirectionalGraph<TrackedAtoms, TaggedEdge<TrackedAtoms, Reaction>> Graph)> Tracks { get; } = [];

    public List<(string Name, string Reason)> LeftOut { get; } = [];

    /// <summary>The files that were written, but for the summary.</summary>
    public IReadOnlyList<string> Files { get; set; } = [];

    /// <summary>Builds the hypergraph, and from it the sub-hypergraph of each source.</summary>
    public void AddHypergraph(IReadOnlyList<Template> sources, bool prune, CancellationToken token) => Attempt(
        sources.Count > 0 ? "the hypergraph and the source graphs" : "the hypergraph's graph files and figure",
        $"{Narrow}, or raise --max-nodes",
        () =>
        {
            var whole = Hypergraph = InstanceHypergraph.Of(saturation, limits.MaxNodes, token);
            Sources.AddRange(sources.Select(source => (source, whole.FromSource(source, prune, token))));
        });

    public void AddTarget(Template target, CancellationToken token) => Attempt($"the target graph of {target}", Narrow, () =>
    {
        var graph = TargetGraph.Of(saturation, target, token);
        Targets.Add((graph, null));
        var advice = $"{Narrow}, or raise --max-rows";
        Attempt($"the edges of the target graph of {target}", advice, () => Targets[^1] = (graph, graph.FindEdges(limits.MaxRows, token)));
    });

    public void AddTrack(Fragment atoms, CancellationToken token) => Attempt(
        $"the graph that tracks {atoms}",
        "raise --max-rows or track fewer atoms",
        () => Tracks.Add((atoms, CayleyGraph.Of(saturation.Network, atoms, int.CreateSaturating(limits.MaxRows), token))));

    /// <summary>Does the work, or where it is too large, notes that with advice and goes on.</summary>
    public void Attempt(string name, string advice, Action work)
    {
        try
        {
            work();
        }
        catch (LimitException limit)
        {
            LeftOut.Add((name, $"{limit.Message}; {advice}"));
        }
    }
}
