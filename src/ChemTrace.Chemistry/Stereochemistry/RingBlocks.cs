using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// Finds the units that are only ever inverted together, such as the two centers of a 4-methylcyclohexyl group or the four of an adamantyl
/// group. Such a block is one binary choice, however many equivalent ones a molecule has.
/// </summary>
internal static class RingBlocks
{
    /// <summary>For each unit, the first of its block.</summary>
    /// <param name="form">The molecule.</param>
    /// <param name="table">Its units.</param>
    /// <param name="automorphisms">Generators that keep the set of units.</param>
    /// <param name="mayReorient">Whether equivalent ring systems may first be made the same stereoisomer.</param>
    public static int[] Find(NormalForm form, UnitTable table, IReadOnlyList<int[]> automorphisms, bool mayReorient)
    {
        var count = table.Units.Length;
        var blocks = count > 1 ? RingSystems(form, table) : [0];
        if (Permutations.IsIdentity(blocks))
        {
            return blocks;
        }

        if (mayReorient)
        {
            MakeAlike(table, automorphisms, blocks);
        }

        // A ring system that some automorphism inverts in part falls apart, and so do all that are equivalent to it.
        var (orbits, broken) = (new DisjointSets(count + 1), count);
        foreach (var automorphism in automorphisms)
        {
            for (var unit = 0; unit < count; unit++)
            {
                var (image, isInverted) = table.Image(unit, automorphism);
                orbits.Union(blocks[unit], blocks[image]);
                orbits.Union(blocks[unit], isInverted == table.Image(blocks[unit], automorphism).IsInverted ? blocks[unit] : broken);
            }
        }

        return Array.ConvertAll(
            Permutations.Identity(count), unit => orbits.Find(blocks[unit]) == orbits.Find(broken) ? unit : blocks[unit]);
    }

    private static int[] RingSystems(NormalForm form, UnitTable table)
    {
        var systems = new DisjointSets(form.Size);
        for (var bond = 0; bond < form.InRing.Length; bond++)
        {
            if (form.InRing[bond])
            {
                systems.Union(form.Molecule.Bonds[bond].From, form.Molecule.Bonds[bond].To);
            }
        }

        var ofUnit = Array.ConvertAll(table.Units, unit => unit.IsCenter ? systems.Find(unit.Anchor) : ~unit.Anchor);
        return Array.ConvertAll(ofUnit, system => Array.IndexOf(ofUnit, system));
    }

    /// <summary>Copies the configurations of each ring system to those that automorphisms take it to.</summary>
    private static void MakeAlike(UnitTable table, IReadOnlyList<int[]> automorphisms, int[] systems)
    {
        var isSettled = new bool[systems.Length];
        var pending = new Stack<int>();
        foreach (var seed in systems.Where(system => !isSettled[system] && systems.AsSpan().Count(system) > 1))
        {
            isSettled[seed] = true;
            for (pending.Push(seed); pending.TryPop(out var system);)
            {
                foreach (var automorphism in automorphisms)
                {
                    if (systems[table.Image(system, automorphism).Index] is var target && !isSettled[target])
                    {
                        foreach (var unit in Enumerable.Range(0, systems.Length).Where(unit => systems[unit] == system))
                        {
                            table.Units[table.Image(unit, automorphism).Index] = table.Units[unit].Renumber(automorphism);
                        }

                        isSettled[target] = true;
                        pending.Push(target);
                    }
                }
            }
        }
    }
}
