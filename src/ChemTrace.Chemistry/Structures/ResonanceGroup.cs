using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Neighbors of one atom among which double bonds, protons and charge move freely: the oxygens of a carboxyl, phosphate or nitro group,
/// or the nitrogens of an amidine, guanidine or imidazole. While pooled, every member is drawn singly bonded, uncharged and with its
/// hydrogen, so that nothing tells which of them the source had drawn with the double bond.
/// </summary>
/// <param name="Center">The atom that the members are bonded to.</param>
/// <param name="Members">The members, ascending.</param>
/// <param name="Doubles">How many members are doubly bonded.</param>
/// <param name="Anions">How many members balance a positive charge on the center.</param>
internal sealed record ResonanceGroup(int Center, int[] Members, int Doubles, int Anions)
{
    /// <summary>Finds the groups of a neutralized molecule and pools them.</summary>
    public static ResonanceGroup[] PoolAll(Sketch sketch)
    {
        // A center has a charge, or else two neighbors that are no carbon, with three bonds to them in all.
        var atoms = sketch.Atoms;
        var bondsToOthers = atoms.Length <= Molecule.Small ? stackalloc int[atoms.Length] : new int[atoms.Length];
        foreach (var bond in sketch.Bonds)
        {
            bondsToOthers[bond.From] += atoms[bond.To].Element == Elements.Carbon ? 0 : bond.Order;
            bondsToOthers[bond.To] += atoms[bond.From].Element == Elements.Carbon ? 0 : bond.Order;
        }

        List<ResonanceGroup>? groups = null;
        for (var center = 0; center < atoms.Length; center++)
        {
            if (bondsToOthers[center] >= 3 | atoms[center].Charge > 0 && sketch.Molecule.Degree(center) >= 2
                && (FindOxoGroup(sketch, center) ?? FindAmidine(sketch, center)) is { } group)
            {
                (groups ??= []).Add(group);
            }
        }

        if (groups is null)
        {
            return [];
        }

        foreach (var group in groups)
        {
            group.Pool(sketch);
        }

        return [.. groups];
    }

    public ResonanceGroup Renumber(int[] names)
    {
        var members = Permutations.Compose(names, Members);
        Array.Sort(members);
        return this with { Center = names[Center], Members = members };
    }

    /// <summary>Gives the double bonds and charges to the first members that can spare a hydrogen.</summary>
    public void Localize(Sketch sketch)
    {
        var (doubles, anions) = (Doubles, Anions);
        foreach (var member in Members)
        {
            if (sketch.Atoms[member].Hydrogens > 0 && doubles-- > 0)
            {
                sketch.SetOrder(Center, member, 2);
                sketch.Change(member, hydrogens: -1);
            }
            else if (sketch.Atoms[member].Hydrogens > 0 && anions-- > 0)
            {
                sketch.Change(member, charge: -1, hydrogens: -1);
            }
        }

        if (doubles > 0)
        {
            sketch.SetOrder(Center, Members[0], 2);
            sketch.Change(Members[0], charge: 1);
        }
    }

    private static ResonanceGroup? FindOxoGroup(Sketch sketch, int center)
    {
        var neighbors = sketch.Molecule.Neighbors(center);
        Span<int> members = stackalloc int[neighbors.Length];
        var (count, doubles) = (0, 0);
        foreach (var neighbor in neighbors)
        {
            if (sketch.IsTerminalChalcogen(neighbor))
            {
                members[count++] = neighbor;
                doubles += sketch.Unsaturation(neighbor);
            }
        }

        var anions = Math.Clamp(sketch.Atoms[center].Charge, 0, count - doubles);
        return anions > 0 || (count > 1 && doubles > 0) ? new ResonanceGroup(center, members[..count].ToArray(), doubles, anions) : null;
    }

    private static ResonanceGroup? FindAmidine(Sketch sketch, int center)
    {
        if (!MayBeAmidine(sketch, center) || AmidineNitrogens(sketch, center) is not { } members)
        {
            return null;
        }

        var doubles = 0;
        foreach (var member in members)
        {
            var (atom, isDouble) = (sketch.Atoms[member], sketch.Order(center, member) - 1);
            if (sketch.Unsaturation(member) != isDouble || (uint)atom.Charge > isDouble
                || sketch.Molecule.BondOrderSum(member) + atom.Hydrogens - atom.Charge != 3 || IsShared(sketch, member, center))
            {
                return null;
            }

            doubles += isDouble;
        }

        return doubles == 1 ? new ResonanceGroup(center, members, Doubles: 1, Anions: 0) : null;
    }

    /// <summary>
    /// Whether one nitrogen is doubly bonded to the atom and another has single bonds only. This spares most the ring search.
    /// </summary>
    private static bool MayBeAmidine(Sketch sketch, int center)
    {
        var (hasImine, hasAmine) = (false, false);
        foreach (var neighbor in sketch.Molecule.Neighbors(center))
        {
            if (sketch.Atoms[neighbor].Element == Elements.Nitrogen)
            {
                hasImine |= sketch.Order(center, neighbor) == 2;
                hasAmine |= sketch.Unsaturation(neighbor) == 0;
            }
        }

        return hasImine && hasAmine;
    }

    /// <summary>
    /// The nitrogens of a carbon with a double bond, if it has several. In a ring, both ring neighbors must be nitrogen and they alone
    /// count; otherwise the Kekulé form would decide whether there is a group.
    /// </summary>
    private static int[]? AmidineNitrogens(Sketch sketch, int center)
    {
        var neighbors = sketch.Molecule.Neighbors(center);
        var nitrogens = 0;
        foreach (var neighbor in neighbors)
        {
            nitrogens += sketch.Atoms[neighbor].Element == Elements.Nitrogen ? 1 : 0;
        }

        if (nitrogens < 2 || sketch.Atoms[center] is not { Element: Elements.Carbon, Charge: 0 } || sketch.Unsaturation(center) != 1)
        {
            return null;
        }

        var ringBonds = 0;
        foreach (var bond in sketch.Molecule.BondsOf(center))
        {
            ringBonds += sketch.InRing[bond] ? 1 : 0;
        }

        Span<int> members = stackalloc int[neighbors.Length];
        nitrogens = 0;
        for (var slot = 0; slot < neighbors.Length; slot++)
        {
            if (sketch.Atoms[neighbors[slot]].Element == Elements.Nitrogen
                && (ringBonds == 0 || sketch.InRing[sketch.Molecule.BondsOf(center)[slot]]))
            {
                members[nitrogens++] = neighbors[slot];
            }
        }

        return ringBonds == 0 || (ringBonds, nitrogens) == (2, 2) ? members[..nitrogens].ToArray() : null;
    }

    /// <summary>Whether a nitrogen could belong to another group too, in which case the tautomer drawn would decide between them.</summary>
    private static bool IsShared(Sketch sketch, int nitrogen, int center)
    {
        foreach (var other in sketch.Molecule.Neighbors(nitrogen))
        {
            if (other != center && (AmidineNitrogens(sketch, other).AsSpan().Contains(nitrogen)
                || (sketch.Atoms[nitrogen].Charge > 0 && sketch.IsTerminalChalcogen(other))))
            {
                return true;
            }
        }

        return false;
    }

    private void Pool(Sketch sketch)
    {
        foreach (var member in Members)
        {
            var charge = sketch.Atoms[member].Charge;
            sketch.Change(member, -charge, sketch.Order(Center, member) - 1 - charge);
            sketch.SetOrder(Center, member, 1);
        }
    }
}
