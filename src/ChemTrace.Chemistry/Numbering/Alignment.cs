namespace ChemTrace.Chemistry.Numbering;

/// <summary>The best way to lay one drawing onto another.</summary>
/// <param name="Images">For each atom of the source, its counterpart in the target, or -1.</param>
/// <param name="Misfit">What still differs.</param>
/// <param name="Ties">Other images that fit as well, each differing in one independent part of the molecule.</param>
internal sealed record Alignment(int[] Images, Misfit Misfit, List<int[]> Ties);
