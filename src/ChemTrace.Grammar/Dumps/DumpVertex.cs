using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Dumps;

/// <summary>A compound of a dump.</summary>
internal sealed record DumpVertex(int Id, string Name, LabeledGraph Graph, SourceLocation Location);
