using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>
/// Chooses the <c>/</c> and <c>\</c> that express a molecule's double-bond marks. SMILES cannot leave a double bond open if its only
/// neighbors are marked double bonds, nor give a fully conjugated ring every geometry; there the text says more or less than the marks.
/// </summary>
internal static class BondDirections
{
    private const char Unset = '?';

    /// <summary>For each bond, its symbol as read from its <see cref="Bond.From"/>, or <c>\0</c>.</summary>
    public static char[] Assign(Molecule molecule, SmilesTree tree)
    {
        var symbols = new char[molecule.Bonds.Length];
        var markAt = new DoubleBondStereo?[molecule.Atoms.Length];
        List<int> ends = [];
        foreach (var mark in molecule.StereoBonds)
        {
            if (StereoSites.CanBePlanar(molecule, molecule.Bonds[molecule.BondBetween(mark.From, mark.To)]))
            {
                markAt[mark.From] = markAt[mark.To] = mark;
                ends.AddRange(mark.From, mark.To);
            }
        }

        ends.Sort((a, b) => tree.Time(a) - tree.Time(b));
        foreach (var end in ends)
        {
            if (ChooseCarrier(molecule, tree, markAt, end) is >= 0 and var carrier)
            {
                symbols[carrier] = Unset;
            }
        }

        // Conjugated double bonds share a carrier, so a choice at one spreads along the chain.
        var pending = new Queue<int>();
        foreach (var end in ends)
        {
            pending.Enqueue(end);
            while (pending.TryDequeue(out var atom))
            {
                if (markAt[atom] is { } mark)
                {
                    markAt[mark.From] = markAt[mark.To] = null;
                    Orient(molecule, tree, mark, atom, symbols, pending);
                }
            }
        }

        return symbols;
    }

    // Best is a single bond that touches no other double bond, and worst one that would lend a geometry to an unmarked one.
    private static int ChooseCarrier(Molecule molecule, SmilesTree tree, DoubleBondStereo?[] markAt, int end)
    {
        var (best, bestCost) = (-1, int.MaxValue);
        foreach (var bond in tree.BondsOf(end))
        {
            var other = molecule.Bonds[bond].Other(end);
            var cost = markAt[other] is not null ? 1 : EndsPlanarBond(molecule, other) ? 2 : 0;
            if (molecule.Bonds[bond].Order == 1 && cost < bestCost)
            {
                (best, bestCost) = (bond, cost);
            }
        }

        return best;
    }

    private static bool EndsPlanarBond(Molecule molecule, int atom)
    {
        foreach (var bond in molecule.BondsOf(atom))
        {
            if (StereoSites.CanBePlanar(molecule, molecule.Bonds[bond]))
            {
                return true;
            }
        }

        return false;
    }

    private static void Orient(Molecule molecule, SmilesTree tree, DoubleBondStereo mark, int start, char[] symbols, Queue<int> pending)
    {
        // Each carrier's symbol if FromNeighbor is drawn above the double bond; the other choice flips them all.
        List<(int Bond, int Other, bool IsSlash)> carriers = [];
        foreach (var end in (ReadOnlySpan<int>)[start, mark.From + mark.To - start])
        {
            foreach (var bond in tree.BondsOf(end))
            {
                var other = molecule.Bonds[bond].Other(end);
                var isUp = end == mark.From ? other == mark.FromNeighbor : mark.IsCisFor(mark.FromNeighbor, other);
                if (symbols[bond] != '\0')
                {
                    carriers.Add((bond, other, isUp == (molecule.Bonds[bond].From == end)));
                }
            }
        }

        var settled = carriers.FindIndex(carrier => symbols[carrier.Bond] != Unset);
        var flip = settled >= 0
            ? carriers[settled].IsSlash != (symbols[carriers[settled].Bond] == '/')
            : carriers is [var first, ..] && first.IsSlash != (tree.LaterEnd(first.Bond) == molecule.Bonds[first.Bond].To);
        foreach (var (bond, other, isSlash) in carriers)
        {
            if (symbols[bond] == Unset)
            {
                symbols[bond] = isSlash != flip ? '/' : '\\';
                pending.Enqueue(other);
            }
        }
    }
}
