using System.Runtime.InteropServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Structures;

/// <summary>A molecule whose charges, hydrogen counts and bond orders are being edited. Who is bonded to whom stays as it is.</summary>
internal sealed class Sketch
{
    public Sketch(Molecule molecule)
    {
        (Atoms, Bonds) = (molecule.Atoms.AsSpan().ToArray(), molecule.Bonds.AsSpan().ToArray());
        Molecule = molecule.With(ImmutableCollectionsMarshal.AsImmutableArray(Atoms), ImmutableCollectionsMarshal.AsImmutableArray(Bonds));
    }

    public Atom[] Atoms { get; }

    public Bond[] Bonds { get; }

    /// <summary>A view that follows every edit.</summary>
    public Molecule Molecule { get; }

    /// <summary>For each bond, whether it lies in a ring.</summary>
    public bool[] InRing => Molecule.InRing;

    /// <summary>An atom's bond orders beyond single: 1 for a double bond, 2 for a triple bond or two double bonds.</summary>
    public int Unsaturation(int atom) => Molecule.BondOrderSum(atom) - Molecule.Degree(atom);

    public int Order(int atom, int other) => Bonds[Molecule.BondBetween(atom, other)].Order;

    public void SetOrder(int atom, int other, int order)
    {
        ref var bond = ref Bonds[Molecule.BondBetween(atom, other)];
        bond = bond with { Order = order };
    }

    /// <summary>Adds to an atom's charge and hydrogen count.</summary>
    public void Change(int atom, int charge = 0, int hydrogens = 0) =>
        Atoms[atom] = Atoms[atom] with { Charge = Atoms[atom].Charge + charge, Hydrogens = Atoms[atom].Hydrogens + hydrogens };

    /// <summary>Makes <c>R</c> a <c>*</c>, since toolkits write the one in molfiles for the other in SMILES.</summary>
    public void UnlabelPlainGroups()
    {
        foreach (ref var atom in Atoms.AsSpan())
        {
            if (atom is { IsOpaque: true, Label: "R" })
            {
                atom = atom with { Label = null };
            }
        }
    }

    /// <summary>
    /// Whether the atom is an oxygen, sulfur or selenium with one neighbor, drawn as <c>=O</c>, <c>OH</c> or <c>[O-]</c>.
    /// </summary>
    public bool IsTerminalChalcogen(int atom) =>
        Molecule.Degree(atom) == 1
        && Elements.OuterElectrons(Atoms[atom].Element) == 6
        && Atoms[atom].Charge <= 0
        && Molecule.BondOrderSum(atom) + Atoms[atom].Hydrogens - Atoms[atom].Charge == 2;
}
