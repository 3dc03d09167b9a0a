using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>An edge of a <see cref="TargetGraph"/> between the instances at two indexes, with the last reaction of a shortest path.</summary>
internal readonly record struct TargetEdge(int From, int To, Reaction Last);
