namespace ChemTrace.Chemistry.Molecules;

/// <summary>Tells ring bonds from bridges.</summary>
internal static class Rings
{
    private const int LargestRigid = 7;

    /// <summary>For each bond, whether it lies on a cycle. This is Tarjan's bridge search, without recursion.</summary>
    public static bool[] FindRingBonds(Adjacency molecule)
    {
        var count = molecule.Size;
        var inRing = new bool[molecule.BondCount];
        Span<Visit> visits = count <= Molecule.Small ? stackalloc Visit[count] : new Visit[count];
        var clock = 0;
        for (var root = 0; root < count; root++)
        {
            if (visits[root].Time != 0)
            {
                continue;
            }

            visits[root] = new Visit { Time = ++clock, Lowest = clock, Parent = -1, Bond = -1 };
            for (var atom = root; atom >= 0;)
            {
                ref var visit = ref visits[atom];
                if (visit.Next < molecule.Degree(atom))
                {
                    var (neighbor, bond) = (molecule.Neighbors(atom)[visit.Next], molecule.BondsOf(atom)[visit.Next++]);
                    if (visits[neighbor].Time == 0)
                    {
                        visits[neighbor] = new Visit { Time = ++clock, Lowest = clock, Parent = atom, Bond = bond };
                        atom = neighbor;
                    }
                    else if (bond != visit.Bond)
                    {
                        inRing[bond] = true;
                        visit.Lowest = Math.Min(visit.Lowest, visits[neighbor].Time);
                    }

                    continue;
                }

                atom = visit.Parent;
                if (visit.Lowest < visit.Time)
                {
                    inRing[visit.Bond] = true;
                    visits[atom].Lowest = Math.Min(visits[atom].Lowest, visit.Lowest);
                }
            }
        }

        return inRing;
    }

    /// <summary>Whether the bond lies on a ring so small that it allows a double bond only one geometry.</summary>
    public static bool IsInRigidRing(Molecule molecule, Bond bond)
    {
        List<int> reached = [bond.From];
        HashSet<int> seen = [bond.From];
        for (var (head, distance) = (0, 1); distance < LargestRigid; distance++)
        {
            for (var end = reached.Count; head < end; head++)
            {
                foreach (var neighbor in molecule.Neighbors(reached[head]))
                {
                    if (neighbor == bond.To && distance > 1)
                    {
                        return true;
                    }

                    if (neighbor != bond.To && seen.Add(neighbor))
                    {
                        reached.Add(neighbor);
                    }
                }
            }
        }

        return false;
    }

    private struct Visit
    {
        public int Time;
        public int Lowest;
        public int Parent;
        public int Bond;
        public int Next;
    }
}
