using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Dumps;

/// <summary>A derivation graph as MØD saved it. No version holds atom maps.</summary>
/// <param name="Vertices">The compounds.</param>
/// <param name="Edges">The reactions.</param>
/// <param name="RuleNames">The names of the rules that the edges refer to.</param>
internal sealed record Dump(DumpVertex[] Vertices, DumpEdge[] Edges, string[] RuleNames)
{
    /// <summary>The rules themselves, in the order of their names. Only version 3 has them.</summary>
    public Rule[]? Rules { get; init; }

    /// <summary>How the labels were read. Only version 3 says.</summary>
    public LabelType? Labels { get; init; }
}
