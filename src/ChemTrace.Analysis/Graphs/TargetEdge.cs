using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>An edge of a <see cref="TargetGraph"/> between instances by index, with the last reaction of a shortest path.</summary>
internal readonly record struct TargetEdge(int From, int To, Reaction Last);
