using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// Picks the unmarked units whose configuration limits a structure's symmetry, and gives each one. Those are the units that an automorphism
/// inverts in place, and the bridgeheads of cages. Any other unmarked unit is left open, so a structure drawn without stereo has the
/// symmetry of its most symmetric stereoisomer.
/// </summary>
internal static class ProchiralUnits
{
    /// <summary>
    /// The units, as a set that every automorphism keeps; which of them are inverted in place; and whether open ones trade places.
    /// </summary>
    /// <param name="structure">The structure.</param>
    /// <param name="automorphisms">Generators of the automorphisms that keep its stereo.</param>
    /// <param name="traced">The traced elements. Two untraced ligands can trade places unseen, so they hold no configuration.</param>
    /// <param name="imposed">Configurations that are known from another drawing.</param>
    public static (StereoUnit[] Units, bool[] IsProchiral, bool MovesOpenUnits) Find(
        Structure structure, IReadOnlyList<int[]> automorphisms, TracedElements traced, StereoUnit[] imposed)
    {
        var form = structure.Form;

        // A unit that no automorphism touches limits no symmetry, which rules out most.
        var units = StereoUnits.Possible(form, imposed.Length == 0 ? structure.IsMovable : null);
        units.RemoveAll(unit => Array.Exists(structure.Stereo, unit.HasVerticesOf)
            || (StereoUnits.FindTwins(form, unit) is { } twins && !traced.Contains(form.Molecule.Atoms[twins.First].Element)));
        if (units.Count == 0)
        {
            return ([], [], false);
        }

        var table = new UnitTable([.. units], form.Size);
        var isFixed = new bool[units.Count];
        foreach (var known in imposed)
        {
            if (table.IndexOf(known) is >= 0 and var index)
            {
                (table.Units[index], isFixed[index]) = (known, true);
            }
        }

        var isCaged = Cages.Orient(structure, table.Units, isFixed);

        // Node 2i is unit i as it stands, and node 2i + 1 is its inverse.
        var (configurations, orbits) = (new DisjointSets(2 * units.Count), new DisjointSets(units.Count));
        foreach (var automorphism in automorphisms)
        {
            for (var index = 0; index < units.Count; index++)
            {
                var (image, isInverted) = table.Image(index, automorphism);
                orbits.Union(index, image);
                configurations.Union(2 * index, (2 * image) + (isInverted ? 1 : 0));
                configurations.Union((2 * index) + 1, (2 * image) + (isInverted ? 0 : 1));
            }
        }

        bool IsProchiral(int index) =>
            configurations.Find(2 * index) == configurations.Find((2 * index) + 1)
            && (isCaged[index] || !StereoUnits.IsAmine(form, units[index]));
        var all = Permutations.Identity(units.Count);
        var isOrbitKept = new bool[units.Count];
        Array.ForEach(all, index => isOrbitKept[orbits.Find(index)] |= isFixed[index] || isCaged[index] || IsProchiral(index));
        var kept = Array.FindAll(all, index => isOrbitKept[orbits.Find(index)]);
        var movesOpenUnits = Array.Exists(
            all, index => orbits.Find(index) != index && !isOrbitKept[orbits.Find(index)] && !StereoUnits.IsAmine(form, units[index]));
        return (Array.ConvertAll(kept, index => table.Units[index]), Array.ConvertAll(kept, IsProchiral), movesOpenUnits);
    }
}
