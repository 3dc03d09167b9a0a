namespace ChemTrace.Chemistry.Molecules;

/// <summary>Assembles a <see cref="Molecule"/> in code, and checks that its parts fit together.</summary>
public sealed class MoleculeBuilder
{
    private readonly List<Atom> _atoms = [];
    private readonly List<Bond> _bonds = [];
    private readonly List<TetrahedralStereo> _centers = [];
    private readonly List<DoubleBondStereo> _doubleBonds = [];

    /// <summary>Adds an atom with exactly the hydrogens that it states, and returns its index.</summary>
    public int AddAtom(Atom atom)
    {
        Require(atom.Element is >= 0 and <= Elements.Last, "An atomic number must be 0 (opaque) to 118.");
        Require(atom is { Hydrogens: >= 0, Isotope: >= 0, Map: >= 0 }, "Hydrogens, isotope and map number cannot be negative.");
        Require(
            atom is { Hydrogens: <= StructureLimits.Degree, Isotope: <= StructureLimits.Isotope }
            && Math.Abs(atom.Charge) <= StructureLimits.Charge,
            "An atom has too many hydrogens, or too large a mass number or charge.");
        Require(atom.Label is null || atom.IsOpaque, "Only an opaque group can have a label.");
        _atoms.Add(atom);
        return _atoms.Count - 1;
    }

    /// <summary>Adds a bond of order 1 to 4 between two atoms that were added before.</summary>
    public void AddBond(int from, int to, int order = 1)
    {
        Require(from != to && IsAtom(from) && IsAtom(to), "A bond needs two different atoms of this molecule.");
        Require(order is >= 1 and <= 4, "A bond order must be 1 to 4.");
        _bonds.Add(new Bond(from, to, order));
    }

    /// <summary>Marks the handedness of a center.</summary>
    public void AddStereo(TetrahedralStereo center) => _centers.Add(center);

    /// <summary>Marks the geometry of a double bond.</summary>
    public void AddStereo(DoubleBondStereo bond) => _doubleBonds.Add(bond);

    /// <summary>Makes the molecule.</summary>
    /// <exception cref="ArgumentException">A bond or mark is repeated, or a mark does not name its atom's neighbors.</exception>
    public Molecule Build()
    {
        var molecule = new Molecule([.. _atoms], [.. _bonds], [.. _centers], [.. _doubleBonds]);
        for (var index = 0; index < _bonds.Count; index++)
        {
            Require(molecule.BondBetween(_bonds[index].From, _bonds[index].To) == index, "Two atoms are bonded twice.");
        }

        HashSet<int>? marked = null;
        foreach (var center in _centers)
        {
            Require(Fits(molecule, center), "A tetrahedral mark must name each neighbor of its center once.");
            Require((marked ??= []).Add(center.Center), "A center is marked twice.");
        }

        marked?.Clear();
        foreach (var bond in _doubleBonds)
        {
            Require(Fits(molecule, bond), "A double-bond mark must name a double bond and one more neighbor of each end.");
            Require((marked ??= []).Add(molecule.BondBetween(bond.From, bond.To)), "A double bond is marked twice.");
        }

        return molecule;
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message);
        }
    }

    private bool IsAtom(int index) => index >= 0 && index < _atoms.Count;

    private bool Fits(Molecule molecule, TetrahedralStereo mark)
    {
        ReadOnlySpan<int> named = [mark.A, mark.B, mark.C, mark.D];
        return IsAtom(mark.Center)
            && molecule.Degree(mark.Center) >= 3
            && molecule.Degree(mark.Center) + named.Count(TetrahedralStereo.Implicit) == 4
            && !molecule.Neighbors(mark.Center).ContainsAnyExcept(named);
    }

    private bool Fits(Molecule molecule, DoubleBondStereo mark) =>
        IsAtom(mark.From)
        && molecule.BondBetween(mark.From, mark.To) is >= 0 and var bond
        && _bonds[bond].Order == 2
        && mark.FromNeighbor != mark.To
        && mark.ToNeighbor != mark.From
        && molecule.Neighbors(mark.From).Contains(mark.FromNeighbor)
        && molecule.Neighbors(mark.To).Contains(mark.ToNeighbor);
}
