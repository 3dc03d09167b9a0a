using System.Runtime.CompilerServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Gives each hydrogen of a normal form an atom of its own, for tracing. The counts on the other atoms stay as they are. A hydrogen that
/// moves within a <see cref="ResonanceGroup"/> hangs on the group's center by a bond of order <see cref="Mobile"/>.
/// </summary>
internal static class HydrogenAtoms
{
    public const int Mobile = 0;

    /// <summary>Adds the atoms, with the map numbers and stereo marks of the molecule as it was written.</summary>
    /// <param name="written">The source of <paramref name="pooled"/>, before its hydrogens were folded.</param>
    /// <param name="pooled">The neutral molecule.</param>
    /// <param name="groups">Its groups.</param>
    /// <param name="fates">Which to keep where a cation was drawn with more hydrogens than the neutral form has.</param>
    public static Molecule Add(Molecule written, Molecule pooled, ResonanceGroup[] groups, HydrogenFates? fates)
    {
        var names = FoldedIndices(written);
        var drawn = Enumerable.Range(0, names.Length).Where(atom => names[atom] < 0).ToLookup(atom => names[Owner(written, atom)]);
        List<Atom> atoms = [.. pooled.Atoms];
        List<Bond> bonds = [.. pooled.Bonds];
        foreach (var (anchor, order, owners, count) in Sites(pooled, groups))
        {
            var candidates = owners.SelectMany(owner => drawn[owner]).Where(atom => written.Atoms[atom].Map != 0).ToList();
            if (candidates.Count > count)
            {
                int Map(int atom) => written.Atoms[atom].Map;
                candidates = [.. candidates.OrderBy(atom => fates?.Precedence(Map(atom)), StringComparer.Ordinal).ThenBy(Map)];
            }

            for (var index = 0; index < count; index++)
            {
                bonds.Add(new Bond(anchor, atoms.Count, order));
                atoms.Add(new Atom(Elements.Hydrogen) { Map = index < candidates.Count ? written.Atoms[candidates[index]].Map : 0 });
                if (index < candidates.Count)
                {
                    names[candidates[index]] = atoms.Count - 1;
                }
            }
        }

        var result = new Molecule([.. atoms], [.. bonds], [], []);
        return result.With(
            centers: [.. written.StereoCenters.Select(mark => Carry(mark, names, result))],
            doubleBonds: [.. written.StereoBonds.SelectMany(mark => Carry(mark, written, names))]);
    }

    /// <summary>
    /// Makes a plain molecule again, once the groups are localized: each hydrogen atom takes the place of one in a count.
    /// </summary>
    public static Molecule Settle(Molecule localized, ResonanceGroup[] groups)
    {
        Atom[] atoms = [.. localized.Atoms];
        Bond[] bonds = [.. localized.Bonds];
        for (var hydrogen = 0; hydrogen < atoms.Length; hydrogen++)
        {
            if (Owner(localized, hydrogen) is >= 0 and var owner)
            {
                ref var bond = ref bonds[localized.BondsOf(hydrogen)[0]];
                if (bond.Order == Mobile)
                {
                    owner = groups.First(group => group.Center == owner).Members.First(member => atoms[member].Hydrogens > 0);
                    bond = new Bond(owner, hydrogen);
                }

                atoms[owner] = atoms[owner] with { Hydrogens = atoms[owner].Hydrogens - 1 };
            }
        }

        return new Molecule([.. atoms], [.. bonds], localized.StereoCenters, localized.StereoBonds);
    }

    /// <summary>Draws <c>[HH]</c> as <c>[H][H]</c>, whose atoms folding leaves alone.</summary>
    public static Molecule SpellOutDihydrogen(Molecule molecule) => molecule.Atoms is [{ Element: Elements.Hydrogen, Hydrogens: 1 } atom]
        ? new Molecule([atom with { Hydrogens = 0 }, new Atom(Elements.Hydrogen)], [new Bond(0, 1)], [], [])
        : molecule;

    /// <summary>The atom that an ordinary hydrogen atom is bonded to; -1 for any other atom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Owner(Molecule molecule, int atom) =>
        molecule.Atoms[atom] is { Element: Elements.Hydrogen, Isotope: 0, Charge: 0, Hydrogens: 0 }
        && molecule.Neighbors(atom) is [var owner] && molecule.Atoms[owner].Element > Elements.Hydrogen ? owner : -1;

    /// <summary>The index that each atom has once the hydrogens are folded; -1 for those hydrogens.</summary>
    public static int[] FoldedIndices(Molecule molecule)
    {
        var indices = new int[molecule.Atoms.Length];
        for (int atom = 0, next = 0; atom < indices.Length; atom++)
        {
            indices[atom] = Owner(molecule, atom) < 0 ? next++ : TetrahedralStereo.Implicit;
        }

        return indices;
    }

    private static IEnumerable<(int Anchor, int Order, int[] Owners, int Count)> Sites(Molecule pooled, ResonanceGroup[] groups)
    {
        var single = Enumerable.Range(0, pooled.Atoms.Length).Except(groups.SelectMany(group => group.Members))
            .Where(atom => pooled.Atoms[atom].Element > Elements.Hydrogen);
        int Shared(ResonanceGroup group) => group.Members.Sum(member => pooled.Atoms[member].Hydrogens) - group.Doubles - group.Anions;
        return single.Select(atom => (atom, 1, new[] { atom }, pooled.Atoms[atom].Hydrogens))
            .Concat(groups.Select(group => (group.Center, Mobile, group.Members, Shared(group))));
    }

    /// <summary>Renumbers a mark, and puts the center's new hydrogen atoms where it named none or an unmapped one.</summary>
    private static TetrahedralStereo Carry(TetrahedralStereo mark, int[] names, Molecule result)
    {
        int[] ligands = [.. new[] { mark.A, mark.B, mark.C, mark.D }.Select(ligand => ligand < 0 ? ligand : names[ligand])];
        foreach (var unnamed in result.Neighbors(names[mark.Center]).ToArray().Except(ligands).ToList())
        {
            if (Array.IndexOf(ligands, TetrahedralStereo.Implicit) is >= 0 and var slot)
            {
                ligands[slot] = unnamed;
            }
        }

        return new TetrahedralStereo(names[mark.Center], ligands[0], ligands[1], ligands[2], ligands[3], mark.IsClockwise);
    }

    /// <summary>Renumbers a mark against neighbors that have a new number, unless an end has none.</summary>
    private static IEnumerable<DoubleBondStereo> Carry(DoubleBondStereo mark, Molecule written, int[] names)
    {
        IEnumerable<int> Known(int end, int other) =>
            written.Neighbors(end).ToArray().Where(atom => atom != other && names[atom] >= 0).Take(1);
        return from first in Known(mark.From, mark.To)
               from last in Known(mark.To, mark.From)
               select new DoubleBondStereo(names[first], names[mark.From], names[mark.To], names[last], mark.IsCisFor(first, last));
    }
}
