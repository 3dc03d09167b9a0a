using ChemTrace.Core;

namespace ChemTrace.Grammar.Dumps;

/// <summary>A reaction of a dump, with its compounds as vertex ids, repeated for each copy, and its rules as indices.</summary>
internal sealed record DumpEdge(int Id, int[] Educts, int[] Products, int[] Rules, SourceLocation Location);
