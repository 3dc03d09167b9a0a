namespace ChemTrace.Core;

/// <summary>
/// A set of instances that the engine keeps for a template. Most templates have one. A symmetric template whose instances need not be
/// closed under its symmetry has two more: what symmetric reactions make, and the closure that they read.
/// </summary>
internal sealed class Pool(int index, Template template)
{
    public int Index { get; } = index;

    public Template Template { get; } = template;

    /// <summary>The starting instances, as origin codes by position.</summary>
    public List<int[]> Start { get; } = [];

    /// <summary>The ways in which the pool gains instances.</summary>
    public List<Transfer> Transfers { get; } = [];
}
