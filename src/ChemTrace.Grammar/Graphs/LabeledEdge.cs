namespace ChemTrace.Grammar.Graphs;

/// <summary>An undirected edge between two nodes, given by their indices.</summary>
internal readonly record struct LabeledEdge(int From, int To, string Label);
