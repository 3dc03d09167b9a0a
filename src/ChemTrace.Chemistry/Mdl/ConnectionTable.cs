using System.Runtime.InteropServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>The atoms and bonds of a molfile of either version, and the molecule that they stand for.</summary>
internal sealed class ConnectionTable(MdlLines lines)
{
    private const int Aromatic = 4;

    private readonly List<Bond> _bonds = [];
    private readonly List<int> _bondLines = [];

    public List<DrawnAtom> Atoms { get; } = [];

    /// <summary>How each bond of the molecule is drawn.</summary>
    public List<Wedge> Wedges { get; } = [];

    /// <summary>Adds the bond on the current line, between atoms counted from 0.</summary>
    public void AddBond(int from, int to, int type, Wedge wedge)
    {
        if ((uint)from >= Atoms.Count || (uint)to >= Atoms.Count || from == to)
        {
            throw lines.Error(from == to ? "a bond joins an atom to itself" : "a bond names an atom that does not exist");
        }

        if (type is < 0 or > 10)
        {
            throw lines.Error($"unknown bond type {type}");
        }

        // Zero-order, coordination and hydrogen bonds use up no valence, and the molfile keeps their fragments together anyway.
        if (type is 0 or 9 or 10)
        {
            return;
        }

        if (type > Aromatic)
        {
            lines.Assume("a query bond was read as a single bond");
        }

        _bonds.Add(new Bond(from, to, type < Aromatic ? type : 1, type == Aromatic));
        _bondLines.Add(lines.Index);
        Wedges.Add(wedge);
    }

    /// <summary>Marvin states the hydrogens of an aromatic nitrogen as the data <c>IMPL_H1</c> of an S-group.</summary>
    public static int? ReadHydrogenData(ReadOnlySpan<char> data) =>
        data.StartsWith("IMPL_H") && data[6..] is [>= '0' and <= '9'] ? data[6] - '0' : null;

    public Molecule Build()
    {
        // The molecule wraps this array, which is completed in place before anyone else sees it.
        var atoms = new Atom[Atoms.Count];
        for (var index = 0; index < atoms.Length; index++)
        {
            atoms[index] = Checked(Atoms[index]);
        }

        var molecule = new Molecule(ImmutableCollectionsMarshal.AsImmutableArray(atoms), [.. _bonds], [], []);
        CheckBonds(molecule);
        if (_bonds.Exists(bond => bond.IsAromatic))
        {
            molecule = Kekulize(molecule, atoms);
        }

        for (var index = 0; index < atoms.Length; index++)
        {
            var (drawn, used) = (Atoms[index], molecule.BondOrderSum(index));
            var usual = Elements.ImplicitHydrogens(drawn.Atom.Element, drawn.Atom.Charge, used + drawn.RadicalElectrons);
            var hydrogens = drawn.Hydrogens ?? (drawn.Valence - used) ?? usual;
            atoms[index] = atoms[index] with { Hydrogens = drawn.Atom.IsOpaque ? 0 : Math.Clamp(hydrogens, 0, 9) };
        }

        return DrawnStereo.Apply(this, molecule);
    }

    private Atom Checked(DrawnAtom drawn) => drawn.Atom switch
    {
        { Charge: > StructureLimits.Charge or < -StructureLimits.Charge } =>
            throw lines.ErrorAt(drawn.Line, $"a charge cannot exceed {StructureLimits.Charge}"),
        { Isotope: < 0 or > StructureLimits.Isotope } =>
            throw lines.ErrorAt(drawn.Line, $"a mass number must be 1 to {StructureLimits.Isotope}"),
        { Map: < 0 or > StructureLimits.Map } => throw lines.ErrorAt(drawn.Line, $"a map number must be 0 to {StructureLimits.Map}"),
        var atom => atom,
    };

    private void CheckBonds(Molecule molecule)
    {
        for (var index = 0; index < _bonds.Count; index++)
        {
            var (from, to, _, _) = _bonds[index];
            if (Math.Max(molecule.Degree(from), molecule.Degree(to)) > StructureLimits.Degree)
            {
                throw lines.ErrorAt(_bondLines[index], $"an atom has more than {StructureLimits.Degree} bonds");
            }

            if (molecule.BondBetween(from, to) != index)
            {
                throw lines.ErrorAt(_bondLines[index], "these two atoms are bonded already");
            }
        }
    }

    // Outside rings, type 4 stands for a delocalized group such as a carboxylate, or is a slip on the link between two rings.
    private Molecule Kekulize(Molecule molecule, Atom[] atoms)
    {
        var inRing = molecule.InRing;
        var isInAromaticRing = new bool[atoms.Length];
        for (var index = 0; index < _bonds.Count; index++)
        {
            if (_bonds[index].IsAromatic && inRing[index])
            {
                isInAromaticRing[_bonds[index].From] = isInAromaticRing[_bonds[index].To] = true;
            }
        }

        Bond[] bonds = [.. _bonds];
        for (var index = 0; index < bonds.Length; index++)
        {
            var (from, to, _, isAromatic) = bonds[index];
            isAromatic &= inRing[index] || !(isInAromaticRing[from] || isInAromaticRing[to]);
            bonds[index] = bonds[index] with { IsAromatic = isAromatic };
            if (isAromatic && !inRing[index])
            {
                lines.Assume("aromatic bonds outside a ring were read as single and double bonds");
            }

            foreach (var end in isAromatic ? (ReadOnlySpan<int>)[from, to] : [])
            {
                atoms[end] = atoms[end] with { IsAromatic = true, Hydrogens = (Atoms[end].Hydrogens ?? 0) + Atoms[end].RadicalElectrons };
            }
        }

        bool[] mayTakeHydrogen =
        [
            .. Atoms.Select((drawn, index) =>
                drawn.Hydrogens is null && !(isInAromaticRing[index] && drawn.Atom is { Element: Elements.Carbon, Charge: 0 })),
        ];
        if (!Kekulizer.TryAssign(molecule.With(bonds: [.. bonds]), mayTakeHydrogen, out var kekule, out var stranded))
        {
            throw lines.ErrorAt(Atoms[stranded].Line, "the aromatic bonds at this atom have no Kekulé form");
        }

        for (var index = 0; index < atoms.Length; index++)
        {
            atoms[index] = atoms[index] with { IsAromatic = isInAromaticRing[index] && !atoms[index].IsOpaque };
        }

        return kekule.With(bonds: [.. kekule.Bonds.Select((bond, index) => bond with { IsAromatic = bond.IsAromatic && inRing[index] })]);
    }
}
