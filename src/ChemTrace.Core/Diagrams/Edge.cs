namespace ChemTrace.Core;

/// <summary>In a node: the tuples that begin with <paramref name="Value"/> go on as those of <paramref name="Child"/>.</summary>
internal readonly record struct Edge(int Value, int Child);
