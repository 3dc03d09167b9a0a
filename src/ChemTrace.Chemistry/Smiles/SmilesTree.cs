using System.Runtime.CompilerServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>The depth-first spanning forest along which a molecule is written. Low ranks are visited first.</summary>
internal sealed class SmilesTree
{
    private readonly Adjacency _graph;
    private readonly Node[] _nodes;

    // Each atom's bonds by the ranks of their other ends; null if the graph has them in that order.
    private readonly int[][]? _sortedBonds;

    /// <summary>Without ranks, the atom order serves.</summary>
    public SmilesTree(Adjacency graph, ReadOnlySpan<int> ranks = default)
    {
        (_graph, _nodes, Order) = (graph, new Node[graph.Size], new int[graph.Size]);
        var byRank = ranks.IsEmpty && graph.IsSorted() ? null : SortByRank(graph.Size, ranks);
        _sortedBonds = byRank is null ? null : SortBonds(graph, byRank);
        for (int index = 0, clock = 0; clock < _nodes.Length; index++)
        {
            if ((byRank?[index] ?? index) is var atom && _nodes[atom].Time == 0)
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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> BondsOf(int atom) => _sortedBonds is null ? _graph.BondsOf(atom) : _sortedBonds[atom];

    /// <summary>The atom from which this one is reached, or -1 for a root.</summary>
    public int Parent(int atom) => _nodes[atom].Parent;

    /// <summary>The bond by which the atom is reached, or -1 for a root.</summary>
    public int ParentBond(int atom) => _nodes[atom].ParentBond;

    /// <summary>The atom's place in the text, counting from 1.</summary>
    public int Time(int atom) => _nodes[atom].Time;

    public int LastChild(int atom) => _nodes[atom].LastChild;

    public bool HasRingClosure(int atom) => _nodes[atom].TreeBonds < _graph.Degree(atom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRingClosure(int bond) => ParentBond(LaterEnd(bond)) != bond;

    /// <summary>The end of a bond that is written second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LaterEnd(int bond) => _graph.Ends(bond) is var ends && Time(ends.From) > Time(ends.To) ? ends.From : ends.To;

    private static int[] SortByRank(int size, ReadOnlySpan<int> ranks)
    {
        var keys = new long[size];
        for (var atom = 0; atom < size; atom++)
        {
            keys[atom] = ((long)(ranks.IsEmpty ? 0 : ranks[atom]) << 32) + atom;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    /// <summary>Handing each atom's bonds to its neighbors, in rank order, sorts every list in one pass.</summary>
    private static int[][] SortBonds(Adjacency graph, int[] byRank)
    {
        var (sorted, counts) = (new int[graph.Size][], new int[graph.Size]);
        for (var atom = 0; atom < sorted.Length; atom++)
        {
            sorted[atom] = new int[graph.Degree(atom)];
        }

        foreach (var atom in byRank)
        {
            for (var slot = 0; slot < graph.Degree(atom); slot++)
            {
                var neighbor = graph.Neighbors(atom)[slot];
                sorted[neighbor][counts[neighbor]++] = graph.BondsOf(atom)[slot];
            }
        }

        return sorted;
    }

    private void Grow(int root, ref int clock)
    {
        var nodes = _nodes;
        Order[clock] = root;
        nodes[root] = new Node { Time = ++clock, Parent = -1, ParentBond = -1 };
        for (var atom = root; atom >= 0 && clock < nodes.Length;)
        {
            ref var node = ref nodes[atom];
            var (child, bond) = (atom, 0);
            for (var bonds = BondsOf(atom); node.BondsSeen < bonds.Length && nodes[child].Time != 0;)
            {
                var (from, to) = _graph.Ends(bond = bonds[node.BondsSeen++]);
                child = from + to - atom;
            }

            if (nodes[child].Time != 0)
            {
                atom = node.Parent;
                continue;
            }

            (Order[clock], node.TreeBonds, node.LastChild) = (child, node.TreeBonds + 1, child);
            nodes[child] = new Node { Time = ++clock, Parent = atom, ParentBond = bond, TreeBonds = 1 };
            atom = child;
        }
    }

    private struct Node
    {
        public int Time;
        public int Parent;
        public int ParentBond;
        public int LastChild;
        public int BondsSeen;
        public int TreeBonds;
    }
}
