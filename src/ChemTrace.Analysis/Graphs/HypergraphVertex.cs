using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>A vertex of the instance hypergraph: either an instance or a hyperedge.</summary>
public sealed class HypergraphVertex
{
    internal HypergraphVertex(int number, Instance instance, bool isStart)
    {
        Number = number;
        Instance = instance;
        IsStart = isStart;
    }

    internal HypergraphVertex(int number, Hyperedge hyperedge)
    {
        Number = number;
        Hyperedge = hyperedge;
    }

    /// <summary>The place, from 1, among the instances or among the hyperedges of the whole result.</summary>
    public int Number { get; }

    /// <summary>The instance; null for a hyperedge.</summary>
    public Instance? Instance { get; }

    /// <summary>The hyperedge; null for an instance.</summary>
    public Hyperedge? Hyperedge { get; }

    /// <summary>Whether this is an instance of the starting configuration.</summary>
    public bool IsStart { get; }

    /// <summary>The name in graph files: <c>i7</c> for instance 7, <c>h7</c> for hyperedge 7.</summary>
    public override string ToString() => $"{(Instance is null ? 'h' : 'i')}{Number}";
}
