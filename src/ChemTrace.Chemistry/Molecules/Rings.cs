namespace ChemTrace.Chemistry.Molecules;

/// <summary>Tells ring bonds from bridges.</summary>
internal static class Rings
{
    /// <summary>For each bond, whether it lies on a cycle. This is Tarjan's bridge search, without recursion.</summary>
    public static bool[] FindRingBonds(Molecule molecule)
    {
        var count = molecule.Atoms.Length;
        var inRing = new bool[molecule.Bonds.Length];
        Span<Visit> visits = count <= 256 ? stackalloc Visit[count] : new Visit[count];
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

    /// <summary>Whether the bond lies on a ring of at most <paramref name="size"/> atoms.</summary>
    public static bool IsInRingUpTo(Molecule molecule, Bond bond, int size)
    {
        List<int> reached = [bond.From];
        HashSet<int> seen = [bond.From];
        for (var (head, distance) = (0, 1); distance < size; distance++)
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
