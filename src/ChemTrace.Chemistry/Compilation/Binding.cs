using ChemTrace.Chemistry.Stereochemistry;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>Ties one structure, under one name, to the template of its compound. It is all that is kept of the structure.</summary>
/// <param name="Template">The compound's template.</param>
/// <param name="Handedness">The structure's handedness.</param>
/// <param name="Positions">For each of the structure's atoms, in canonical order, its position or -1.</param>
internal sealed record Binding(Template Template, Handedness Handedness, int[] Positions)
{
    /// <summary>
    /// Permutations of positions, beyond the symmetries, between which aligning this structure with the compound cannot decide.
    /// </summary>
    public int[][] Ambiguities { get; init; } = [];

    /// <summary>Whether the template is symmetric only for lack of stereo marks.</summary>
    public bool AssumesSymmetry { get; init; }

    /// <summary>If the compound is defined by another structure, a sentence that says so.</summary>
    public string? Difference { get; init; }
}
