using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Flags the rings that SMILES writes in lower case: those like benzene and those like pyrrole. This only makes names easier to read, so
/// it errs toward leaving a ring in its Kekulé form, which every reader takes the same way.
/// </summary>
internal static class Aromaticity
{
    private const int LargestRing = 6;

    private enum Part : byte
    {
        None,
        DoubleBond,
        LonePair,
    }

    public static void Flag(Sketch sketch, bool[] inRing, StereoUnit[] stereo)
    {
        var (parts, mates) = (new Part[sketch.Atoms.Length], new int[sketch.Atoms.Length]);
        for (var atom = 0; atom < parts.Length; atom++)
        {
            parts[atom] = PartOf(sketch, inRing, atom, out mates[atom]);
        }

        foreach (var unit in stereo)
        {
            parts[unit.Anchor] = parts[unit.Partner] = Part.None;
        }

        List<int[]> rings = [];
        Span<int> path = stackalloc int[LargestRing];
        for (var atom = 0; atom < parts.Length; atom++)
        {
            if (parts[atom] != Part.None)
            {
                path[0] = atom;
                FindRings(sketch.Molecule, inRing, parts, path, 1, rings);
            }
        }

        DropOpenRings(rings, parts, mates);
        foreach (var ring in rings)
        {
            for (var index = 0; index < ring.Length; index++)
            {
                sketch.Atoms[ring[index]] = sketch.Atoms[ring[index]] with { IsAromatic = true };
                ref var bond = ref sketch.Bonds[sketch.Molecule.BondBetween(ring[index], ring[(index + 1) % ring.Length])];
                bond = bond with { IsAromatic = true };
            }
        }
    }

    private static Part PartOf(Sketch sketch, bool[] inRing, int index, out int mate)
    {
        var atom = sketch.Atoms[index];
        var (valence, ringBonds) = (atom.Hydrogens, 0);
        mate = index;
        foreach (var bond in sketch.Molecule.BondsOf(index))
        {
            var other = sketch.Bonds[bond].Other(index);
            valence += HydrogenAtoms.Owner(sketch.Molecule, other) < 0 ? sketch.Bonds[bond].Order : 0;
            ringBonds += inRing[bond] ? 1 : 0;
            mate = sketch.Bonds[bond].Order > 1 ? inRing[bond] && sketch.Bonds[bond].Order == 2 && mate == index ? other : -1 : mate;
        }

        return (atom.Element, atom.Charge, valence) switch
        {
            _ when ringBonds == 0 || mate < 0 => Part.None,
            (Elements.Carbon, 0, 4) => mate != index ? Part.DoubleBond : Part.None,
            (Elements.Nitrogen, 0, 3) or (Elements.Oxygen or Elements.Sulfur, 0, 2) => mate != index ? Part.DoubleBond : Part.LonePair,
            (Elements.Nitrogen, 1, 4) or (Elements.Oxygen or Elements.Sulfur, 1, 3) when mate != index => Part.DoubleBond,
            _ => Part.None,
        };
    }

    /// <summary>Extends a path whose first atom is its lowest, and adds each ring once.</summary>
    private static void FindRings(Molecule molecule, bool[] inRing, Part[] parts, Span<int> path, int length, List<int[]> rings)
    {
        var last = path[length - 1];
        foreach (var bond in molecule.BondsOf(last))
        {
            var next = molecule.Bonds[bond].Other(last);
            if (next == path[0] && length >= LargestRing - 1 && path[1] < last && LonePairs(parts, path[..length]) == LargestRing - length)
            {
                rings.Add(path[..length].ToArray());
            }
            else if (next > path[0] && length < LargestRing && inRing[bond] && parts[next] != Part.None && !path[..length].Contains(next))
            {
                path[length] = next;
                FindRings(molecule, inRing, parts, path, length + 1, rings);
            }
        }
    }

    private static int LonePairs(Part[] parts, ReadOnlySpan<int> ring)
    {
        var count = 0;
        foreach (var atom in ring)
        {
            count += parts[atom] == Part.LonePair ? 1 : 0;
        }

        return count;
    }

    /// <summary>Drops rings until every double bond of those that are left lies within one of them.</summary>
    private static void DropOpenRings(List<int[]> rings, Part[] parts, int[] mates)
    {
        var isCovered = new bool[parts.Length];
        do
        {
            Array.Clear(isCovered);
            foreach (var ring in rings)
            {
                foreach (var atom in ring)
                {
                    isCovered[atom] |= ring.AsSpan().Contains(mates[atom]);
                }
            }
        }
        while (rings.RemoveAll(ring => !Array.TrueForAll(ring, atom => isCovered[atom])) > 0);
    }
}
