namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// Pairs atoms along aromatic bonds, by Edmonds' blossom method ("Paths, trees, and flowers", 1965). Atoms are covered one at a time,
/// and an atom that was asked for stays covered, so the order of the requests decides who is left out if someone must be.
/// </summary>
internal sealed class AromaticMatching(Molecule molecule, bool[] isAvailable)
{
    private const int None = -1;

    // Mates are stored plus one, so that a fresh array is the empty matching.
    private readonly int[] _mates = new int[isAvailable.Length];
    private readonly bool[] _isRequested = new bool[isAvailable.Length];
    private Node[] _nodes = [];
    private int[] _queue = [];
    private int _queueLength;
    private int _search;
    private int _walk;

    /// <summary>The atom's partner, or -1.</summary>
    public int Mate(int atom) => _mates[atom] - 1;

    /// <summary>Gives the atom a partner without taking one from an earlier request.</summary>
    public bool TryCover(int atom) => _isRequested[atom] = Mate(atom) != None || TryNeighbors(atom) || TrySearch(atom);

    private bool IsUsable(int atom, int slot) =>
        molecule.Bonds[molecule.BondsOf(atom)[slot]].IsAromatic && isAvailable[molecule.Neighbors(atom)[slot]];

    private void Pair(int atom, int other) => (_mates[atom], _mates[other]) = (other + 1, atom + 1);

    private bool TryNeighbors(int atom)
    {
        var neighbors = molecule.Neighbors(atom);
        for (var slot = 0; slot < neighbors.Length; slot++)
        {
            if (Mate(neighbors[slot]) == None && IsUsable(atom, slot))
            {
                Pair(atom, neighbors[slot]);
                return true;
            }
        }

        return false;
    }

    private bool TrySearch(int root)
    {
        if (_search++ == 0)
        {
            (_nodes, _queue) = (new Node[_mates.Length], new int[_mates.Length]);
        }

        _queueLength = 0;
        MakeOuter(root);
        for (var head = 0; head < _queueLength; head++)
        {
            var atom = _queue[head];
            if (atom != root && !_isRequested[atom])
            {
                var abandoned = Mate(atom);
                _mates[atom] = 0;
                Flip(abandoned);
                return true;
            }

            for (var slot = 0; slot < molecule.Degree(atom); slot++)
            {
                if (IsUsable(atom, slot) && TryExtend(atom, molecule.Neighbors(atom)[slot]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool TryExtend(int atom, int neighbor)
    {
        if (At(neighbor).IsOuter)
        {
            if (Base(atom) != Base(neighbor))
            {
                var stem = CommonAncestor(atom, neighbor);
                Contract(atom, neighbor, stem);
                Contract(neighbor, atom, stem);
            }
        }
        else if (At(neighbor).Parent == None)
        {
            At(neighbor).Parent = atom;
            if (Mate(neighbor) == None)
            {
                Flip(neighbor);
                return true;
            }

            MakeOuter(Mate(neighbor));
        }

        return false;
    }

    private void Flip(int atom)
    {
        while (atom != None)
        {
            var parent = At(atom).Parent;
            var next = Mate(parent);
            Pair(atom, parent);
            atom = next;
        }
    }

    private int CommonAncestor(int atom, int other)
    {
        for (_walk++; ; (atom, other) = (other, atom))
        {
            if (atom == None)
            {
                continue;
            }

            atom = Base(atom);
            if (At(atom).Walk == _walk)
            {
                return atom;
            }

            At(atom).Walk = _walk;
            atom = Mate(atom) == None ? None : At(Mate(atom)).Parent;
        }
    }

    private void Contract(int atom, int across, int stem)
    {
        while (Base(atom) != stem)
        {
            At(atom).Parent = across;
            across = Mate(atom);
            MakeOuter(across);
            foreach (var member in (ReadOnlySpan<int>)[atom, across])
            {
                if (At(member).Base == member)
                {
                    At(member).Base = stem;
                }
            }

            atom = At(across).Parent;
        }
    }

    private int Base(int atom)
    {
        while (At(atom).Base != atom)
        {
            atom = At(atom).Base = At(At(atom).Base).Base;
        }

        return atom;
    }

    private void MakeOuter(int atom)
    {
        if (!At(atom).IsOuter)
        {
            At(atom).IsOuter = true;
            _queue[_queueLength++] = atom;
        }
    }

    // Nodes are reset on first touch, so a search costs only what it visits.
    private ref Node At(int atom)
    {
        ref var node = ref _nodes[atom];
        if (node.Search != _search)
        {
            node = new Node { Search = _search, Parent = None, Base = atom };
        }

        return ref node;
    }

    private struct Node
    {
        public int Search;
        public int Parent;
        public int Base;
        public int Walk;
        public bool IsOuter;
    }
}
