using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>The molecules of a reaction with their atoms numbered in one row, the educts first.</summary>
internal sealed class ReactionGraph
{
    /// <summary>The partner of an atom that has none.</summary>
    public const int NoPartner = -1;

    private readonly int[] _offsets;
    private readonly int[] _molecules;

    public ReactionGraph(NormalForm[] forms, int eductCount)
    {
        (Forms, EductCount, _offsets) = (forms, eductCount, new int[forms.Length + 1]);
        for (var molecule = 0; molecule < forms.Length; molecule++)
        {
            _offsets[molecule + 1] = _offsets[molecule] + forms[molecule].Size;
        }

        _molecules = new int[Size];
        for (var molecule = 0; molecule < forms.Length; molecule++)
        {
            _molecules.AsSpan(_offsets[molecule], forms[molecule].Size).Fill(molecule);
        }
    }

    public NormalForm[] Forms { get; }

    public int EductCount { get; }

    public int Size => _offsets[^1];

    /// <summary>The first atom of the products.</summary>
    public int Boundary => _offsets[EductCount];

    public ref readonly Atom this[int atom] => ref Locate(atom, out var index).Molecule.Atoms.ItemRef(index);

    public int Offset(int molecule) => _offsets[molecule];

    public int MoleculeOf(int atom) => _molecules[atom];

    /// <summary>The molecule that holds an atom, and the atom's index there.</summary>
    public NormalForm Locate(int atom, out int index)
    {
        index = atom - _offsets[_molecules[atom]];
        return Forms[_molecules[atom]];
    }

    public int[] Neighbors(int atom)
    {
        var neighbors = Locate(atom, out var index).Molecule.Neighbors(index).ToArray();
        foreach (ref var neighbor in neighbors.AsSpan())
        {
            neighbor += atom - index;
        }

        return neighbors;
    }

    public bool AreBonded(int atom, int other) =>
        _molecules[atom] == _molecules[other] && Locate(atom, out var index).Molecule.BondBetween(index, other - atom + index) >= 0;

    /// <summary>A unit of one molecule in the numbers of the row.</summary>
    public StereoUnit Lift(int molecule, StereoUnit unit)
    {
        int Shift(int atom) => atom == StereoUnit.None ? atom : atom + _offsets[molecule];
        return unit.Replace(Shift(unit.Anchor), Shift(unit.Partner), Shift(unit.A), Shift(unit.B), Shift(unit.C), Shift(unit.D));
    }

    /// <summary>Partners in which no atom has one yet.</summary>
    public int[] NoPartners()
    {
        var partners = new int[Size];
        Array.Fill(partners, NoPartner);
        return partners;
    }
}
