using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>The depth-first spanning forest along which a molecule is written. Low ranks are visited first.</summary>
internal sealed class SmilesTree
{
    private readonly Molecule _molecule;
    private readonly Node[] _nodes;
    private readonly int[] _sortedBonds;

    public SmilesTree(Molecule molecule, ReadOnlySpan<int> ranks)
    {
        _molecule = molecule;
        _nodes = new Node[molecule.Atoms.Length];
        _sortedBonds = new int[2 * molecule.Bonds.Length];
        Order = new int[_nodes.Length];
        Span<int> byRank = _nodes.Length <= 256 ? stackalloc int[_nodes.Length] : new int[_nodes.Length];
        SortByRank(byRank, ranks);
        for (var atom = 1; atom < _nodes.Length; atom++)
        {
            _nodes[atom].Start = _nodes[atom - 1].Start + molecule.Degree(atom - 1);
        }

        // Handing each atom's bonds to its neighbors, in rank order, sorts every list in one pass.
        foreach (var atom in byRank)
        {
            for (var slot = 0; slot < molecule.Degree(atom); slot++)
            {
                ref var neighbor = ref _nodes[molecule.Neighbors(atom)[slot]];
                _sortedBonds[neighbor.Start + neighbor.BondsLeft++] = molecule.BondsOf(atom)[slot];
            }
        }

        var clock = 0;
        foreach (var atom in byRank)
        {
            if (_nodes[atom].Time == 0)
            {
                Fragments++;
                Grow(atom, ref clock);
            }
        }
    }

    public int Fragments { get; }

    /// <summary>The atoms as they come in the text.</summary>
    public int[] Order { get; }

    /// <summary>An atom's bonds, by the ranks of their other ends.</summary>
    public ReadOnlySpan<int> BondsOf(int atom) => _sortedBonds.AsSpan(_nodes[atom].Start, _molecule.Degree(atom));

    /// <summary>The bond by which the atom is reached, or -1 for a root.</summary>
    public int ParentBond(int atom) => _nodes[atom].ParentBond;

    /// <summary>The atom's place in the text, counting from 1.</summary>
    public int Time(int atom) => _nodes[atom].Time;

    public bool IsLastChild(int atom) => _nodes[_molecule.Bonds[ParentBond(atom)].Other(atom)].LastChild == atom;

    public bool HasRingClosure(int atom) => _nodes[atom].TreeBonds < _molecule.Degree(atom);

    public bool IsRingClosure(int bond) => ParentBond(LaterEnd(bond)) != bond;

    /// <summary>The end of a bond that is written second.</summary>
    public int LaterEnd(int bond) => _molecule.Bonds[bond] is var ends && Time(ends.From) > Time(ends.To) ? ends.From : ends.To;

    private static void SortByRank(Span<int> atoms, ReadOnlySpan<int> ranks)
    {
        var keys = new long[ranks.Length];
        for (var atom = 0; atom < keys.Length; atom++)
        {
            keys[atom] = ((long)ranks[atom] << 32) + atom;
        }

        Array.Sort(keys);
        for (var index = 0; index < atoms.Length; index++)
        {
            atoms[index] = ranks.IsEmpty ? index : (int)keys[index];
        }
    }

    private void Grow(int root, ref int clock)
    {
        Order[clock] = root;
        (_nodes[root].Time, _nodes[root].ParentBond) = (++clock, -1);
        for (var atom = root; atom != root || _nodes[root].BondsLeft > 0;)
        {
            ref var node = ref _nodes[atom];
            if (node.BondsLeft == 0)
            {
                atom = _molecule.Bonds[node.ParentBond].Other(atom);
                continue;
            }

            var bond = BondsOf(atom)[^node.BondsLeft--];
            var child = _molecule.Bonds[bond].Other(atom);
            if (_nodes[child].Time == 0)
            {
                (Order[clock], _nodes[child].TreeBonds, node.TreeBonds) = (child, 1, node.TreeBonds + 1);
                (_nodes[child].Time, _nodes[child].ParentBond, node.LastChild) = (++clock, bond, child);
                atom = child;
            }
        }
    }

    private struct Node
    {
        public int Start;
        public int BondsLeft;
        public int Time;
        public int ParentBond;
        public int LastChild;
        public int TreeBonds;
    }
}
