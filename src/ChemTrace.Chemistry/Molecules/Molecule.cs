namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// An immutable molecular graph, as it was written: atom order, map numbers, explicit hydrogen atoms and stereo marks are all kept.
/// It may have several components, as a salt does. Make one with <see cref="MoleculeBuilder"/>.
/// </summary>
public sealed class Molecule
{
    // The neighbors of atom a are _neighbors[_starts[a].._starts[a + 1]], and _bondIndices runs parallel to _neighbors.
    private readonly int[] _starts;
    private readonly int[] _neighbors;
    private readonly int[] _bondIndices;

    /// <summary>Trusts its arguments; <see cref="MoleculeBuilder"/> is the validating way in.</summary>
    internal Molecule(
        ImmutableArray<Atom> atoms,
        ImmutableArray<Bond> bonds,
        ImmutableArray<TetrahedralStereo> centers,
        ImmutableArray<DoubleBondStereo> doubleBonds)
    {
        (Atoms, Bonds, StereoCenters, StereoBonds) = (atoms, bonds, centers, doubleBonds);
        _starts = new int[atoms.Length + 1];
        _neighbors = new int[2 * bonds.Length];
        _bondIndices = new int[2 * bonds.Length];
        foreach (var bond in bonds)
        {
            _starts[bond.From]++;
            _starts[bond.To]++;
        }

        for (var atom = 0; atom < atoms.Length; atom++)
        {
            _starts[atom + 1] += _starts[atom];
        }

        // Filling backward turns each range's end into its start and leaves the neighbors in bond order.
        for (var index = bonds.Length - 1; index >= 0; index--)
        {
            var (from, to, _, _) = bonds[index];
            var (fromSlot, toSlot) = (--_starts[from], --_starts[to]);
            (_neighbors[fromSlot], _neighbors[toSlot]) = (to, from);
            _bondIndices[fromSlot] = _bondIndices[toSlot] = index;
        }
    }

    private Molecule(
        Molecule graph,
        ImmutableArray<Atom> atoms,
        ImmutableArray<Bond> bonds,
        ImmutableArray<TetrahedralStereo> centers,
        ImmutableArray<DoubleBondStereo> doubleBonds)
    {
        (Atoms, Bonds, StereoCenters, StereoBonds) = (atoms, bonds, centers, doubleBonds);
        (_starts, _neighbors, _bondIndices) = (graph._starts, graph._neighbors, graph._bondIndices);
    }

    /// <summary>The atoms, in the order written.</summary>
    public ImmutableArray<Atom> Atoms { get; }

    /// <summary>The bonds, with Kekulé orders.</summary>
    public ImmutableArray<Bond> Bonds { get; }

    /// <summary>The tetrahedral marks, at most one an atom.</summary>
    public ImmutableArray<TetrahedralStereo> StereoCenters { get; }

    /// <summary>The double-bond marks, at most one a bond.</summary>
    public ImmutableArray<DoubleBondStereo> StereoBonds { get; }

    /// <summary>The atoms bonded to <paramref name="atom"/>, in the order of their bonds.</summary>
    public ReadOnlySpan<int> Neighbors(int atom) => _neighbors.AsSpan(_starts[atom], Degree(atom));

    /// <summary>The indices into <see cref="Bonds"/> that go with <see cref="Neighbors"/>.</summary>
    internal ReadOnlySpan<int> BondsOf(int atom) => _bondIndices.AsSpan(_starts[atom], Degree(atom));

    /// <summary>The number of neighbors, without implicit hydrogens.</summary>
    internal int Degree(int atom) => _starts[atom + 1] - _starts[atom];

    /// <summary>The index of the bond between two atoms, or -1.</summary>
    internal int BondBetween(int atom, int other)
    {
        var slot = Neighbors(atom).IndexOf(other);
        return slot < 0 ? -1 : _bondIndices[_starts[atom] + slot];
    }

    /// <summary>The sum of an atom's bond orders, without implicit hydrogens.</summary>
    internal int BondOrderSum(int atom)
    {
        var sum = 0;
        foreach (var bond in BondsOf(atom))
        {
            sum += Bonds[bond].Order;
        }

        return sum;
    }

    /// <summary>A copy that shares this adjacency, so new atoms must keep their number and new bonds their ends and sequence.</summary>
    internal Molecule With(
        ImmutableArray<Atom>? atoms = null,
        ImmutableArray<Bond>? bonds = null,
        ImmutableArray<TetrahedralStereo>? centers = null,
        ImmutableArray<DoubleBondStereo>? doubleBonds = null) =>
        new(this, atoms ?? Atoms, bonds ?? Bonds, centers ?? StereoCenters, doubleBonds ?? StereoBonds);
}
