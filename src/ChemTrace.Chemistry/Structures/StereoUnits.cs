using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Structures;

/// <summary>Says which atoms and double bonds of a normal form hold a configuration, and reads their marks.</summary>
internal static class StereoUnits
{
    private const int None = StereoUnit.None;

    /// <summary>The marks that stand on a center or a double bond that can hold one.</summary>
    public static StereoUnit[] Marked(NormalForm form)
    {
        var molecule = form.Molecule;
        if (form.IsLiteral || (molecule.StereoCenters.IsEmpty && molecule.StereoBonds.IsEmpty))
        {
            return [];
        }

        var marks = new List<StereoUnit>(molecule.StereoCenters.Length + molecule.StereoBonds.Length);
        foreach (var mark in molecule.StereoCenters)
        {
            static int Ligand(int atom) => atom == TetrahedralStereo.Implicit ? None : atom;
            var unit = StereoUnit.Center(mark.Center, Ligand(mark.A), Ligand(mark.B), Ligand(mark.C), Ligand(mark.D), mark.IsClockwise);
            if (CenterAt(form, mark.Center)?.HasVerticesOf(unit) == true)
            {
                marks.Add(unit);
            }
        }

        foreach (var mark in molecule.StereoBonds)
        {
            var bond = molecule.BondBetween(mark.From, mark.To);
            if (DoubleBondAt(form, bond) is { } unit && !(form.InRing[bond] && Rings.IsInRigidRing(molecule, molecule.Bonds[bond])))
            {
                var (first, last) = unit.Anchor == mark.From ? (unit.A, unit.C) : (unit.C, unit.A);
                marks.Add(unit with { Sense = mark.IsCisFor(first, last) });
            }
        }

        return [.. marks];
    }

    /// <summary>Every center, and every double bond outside a ring, each in the configuration that the atom numbers suggest.</summary>
    /// <param name="form">The molecule.</param>
    /// <param name="ligands">If given, only the units that have one of these atoms as a neighbor.</param>
    public static List<StereoUnit> Possible(NormalForm form, bool[]? ligands)
    {
        var bonds = form.IsLiteral ? [] : form.Molecule.Bonds.AsSpan();
        var isWanted = form.Size <= Molecule.Small ? stackalloc bool[form.Size] : new bool[form.Size];
        foreach (var (from, to, _, _) in bonds)
        {
            isWanted[from] |= ligands?[to] ?? true;
            isWanted[to] |= ligands?[from] ?? true;
        }

        List<StereoUnit> units = [];
        for (var atom = 0; atom < isWanted.Length; atom++)
        {
            if (isWanted[atom] & form.Molecule.Degree(atom) >= 3 && CenterAt(form, atom) is { } center)
            {
                units.Add(center);
            }
        }

        for (var index = 0; index < bonds.Length; index++)
        {
            var (from, to, order, _) = bonds[index];
            if (order == 2 & !form.InRing[index] & (isWanted[from] | isWanted[to]) && DoubleBondAt(form, index) is { } unit)
            {
                units.Add(unit);
            }
        }

        return units;
    }

    /// <summary>Whether the unit is an amine nitrogen, which inverts freely unless a cage holds it.</summary>
    public static bool IsAmine(NormalForm form, StereoUnit unit) =>
        unit is { IsCenter: true, D: None } && form.Molecule.Atoms[unit.Anchor].Element == Elements.Nitrogen;

    /// <summary>Two ligands of one atom that have no other neighbor and are alike, such as two methyl groups.</summary>
    public static (int First, int Second)? FindTwins(NormalForm form, StereoUnit unit)
    {
        ReadOnlySpan<int> ligands = [unit.A, unit.B, unit.C, unit.D];
        for (var j = 1; j < 4; j++)
        {
            for (var i = unit.IsCenter ? 0 : j & 2; i < j && ligands[j] != None && form.Molecule.Degree(ligands[j]) == 1; i++)
            {
                if (form.Graph.Colors[ligands[i]] == form.Graph.Colors[ligands[j]])
                {
                    return (ligands[i], ligands[j]);
                }
            }
        }

        return null;
    }

    private static StereoUnit? CenterAt(NormalForm form, int center)
    {
        var molecule = form.Molecule;
        var (atom, degree) = (molecule.Atoms[center], molecule.Degree(center));
        var outerElectrons = Elements.OuterElectrons(atom.Element);
        var mayHaveLonePair = outerElectrons >= 5 && atom.Hydrogens == 0;
        if (degree < 3 || outerElectrons == 0 || (form.HeavyDegree(center) + atom.Hydrogens != 4 && !mayHaveLonePair))
        {
            return null;
        }

        Span<int> ligands = [None, None, None, None];
        var count = Ligands(molecule, center, None, ligands);
        var isPyramid = count == 3 && atom.Hydrogens == 0;
        if (count is < 3 or > 4 || HasAlikeMembers(form, center) || (isPyramid && !HoldsLonePair(form, center)))
        {
            return null;
        }

        return StereoUnit.Center(center, ligands[0], ligands[1], ligands[2], ligands[3], false) with { Sense = true };
    }

    private static bool HoldsLonePair(NormalForm form, int center)
    {
        var (atom, ringBonds) = (form.Molecule.Atoms[center], 0);
        if (atom.Element > Elements.Fluorine)
        {
            return Elements.OuterElectrons(atom.Element) - atom.Charge - form.Molecule.BondOrderSum(center) >= 2;
        }

        foreach (var bond in form.Molecule.BondsOf(center))
        {
            ringBonds += form.InRing[bond] ? 1 : 0;
        }

        return atom is { Element: Elements.Nitrogen, Charge: 0 } && ringBonds == 3;
    }

    private static bool HasAlikeMembers(NormalForm form, int center) => form.GroupAt(center)?.Members is { } members
        && Array.Exists(members, one => Array.Exists(members, other => other < one && form.Graph.Colors[other] == form.Graph.Colors[one]));

    private static StereoUnit? DoubleBondAt(NormalForm form, int index)
    {
        var (from, to, order, _) = form.Molecule.Bonds[index];
        Span<int> ligands = [None, None, None, None];
        return order == 2 && IsTrigonal(form, from, to, ligands[..2]) && IsTrigonal(form, to, from, ligands[2..])
            ? StereoUnit.DoubleBond(from, to, ligands[0], ligands[1], ligands[2], ligands[3], false) with { Sense = true }
            : null;
    }

    /// <summary>The hydrogen of an imine exchanges too fast to hold a geometry.</summary>
    private static bool IsTrigonal(NormalForm form, int end, int otherEnd, Span<int> ligands) =>
        form.Molecule.Atoms[end] is { Element: Elements.Carbon } or { Element: Elements.Nitrogen, Hydrogens: 0 }
            or { Element: Elements.Oxygen or Elements.Sulfur, Charge: 1 }
        && form.Unsaturation(end) == 1
        && Ligands(form.Molecule, end, otherEnd, ligands) is 1 or 2;

    /// <summary>Counts an atom's neighbors but one, and lists as many as fit.</summary>
    private static int Ligands(Molecule molecule, int atom, int excluded, Span<int> ligands)
    {
        var count = 0;
        foreach (var index in molecule.BondsOf(atom))
        {
            if (molecule.Bonds[index] is { Order: not HydrogenAtoms.Mobile } bond && bond.Other(atom) != excluded
                && count++ < ligands.Length)
            {
                ligands[count - 1] = bond.Other(atom);
            }
        }

        return count;
    }
}
