using ChemTrace.Chemistry.Canonical;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// What tells a structure's look-alike atoms apart. Once every traced atom has its own isotope, a prochiral center is a stereocenter, so
/// each gets a fixed configuration here, and the symmetries are the automorphisms that keep all of them. The other automorphisms are the
/// <see cref="Choices"/> that laying a drawing onto the structure leaves open.
/// </summary>
/// <param name="Units">The configurations that the structure's own stereo does not give, in canonical atom numbers.</param>
/// <param name="Symmetries">Generators of the automorphisms that keep every configuration.</param>
/// <param name="Choices">Independent choices that together cover all units.</param>
/// <param name="Flips">For each unit of a binary choice, an automorphism that puts that choice right and disturbs no other.</param>
internal sealed record Handedness(StereoUnit[] Units, IReadOnlyList<int[]> Symmetries, Choice[] Choices, int[]?[] Flips)
{
    public static Handedness None { get; } = new([], [], [], []);

    /// <summary>The marks that define the positions in a drawing without making it a particular one of several stereoisomers.</summary>
    public StereoUnit[] Marks { get; init; } = [];

    /// <summary>Whether automorphisms exchange unmarked stereocenters, so that some stereoisomers have less symmetry.</summary>
    public bool AssumesSymmetry { get; init; }

    /// <summary>
    /// Turns a drawing's canonical ranks into those under which its units have the configurations of the selected options.
    /// </summary>
    public int[] Orient(int[] ranks, ReadOnlySpan<int> selected)
    {
        var oriented = ranks;
        for (var index = 0; index < Choices.Length; index++)
        {
            if (selected[index] > 0 && Choices[index].Options[selected[index]].Automorphism is { } automorphism)
            {
                oriented = Permutations.Compose(automorphism, oriented);
            }
        }

        // Earlier steps may have moved a unit, so each flip is looked up where its unit is by then.
        var atoms = selected.ContainsAnyExcept(0) ? Permutations.Invert(ranks) : null;
        for (var index = 0; index < Choices.Length && atoms is not null; index++)
        {
            if (Choices[index].Units is [var unit, ..] && Flips[unit] is not null)
            {
                var wanted = (selected[index] == 0 ? Units[unit] : Units[unit].Inverse).Renumber(atoms).Renumber(oriented);
                if (Units.AsSpan().IndexOf(wanted.Inverse) is >= 0 and var wrong)
                {
                    oriented = Permutations.Compose(Flips[wrong], oriented);
                }
            }
        }

        return oriented;
    }
}
