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

    private struct Visit
    {
        public int Time;
        public int Lowest;
        public int Parent;
        public int Bond;
        public int Next;
    }
}
