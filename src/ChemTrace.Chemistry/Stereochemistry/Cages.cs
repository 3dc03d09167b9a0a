using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// Bridgeheads cannot be inverted one at a time: where three short bridges join two atoms, the bridges run clockwise as seen from outside
/// the one and counterclockwise from outside the other. This is why tropinone is a meso compound, and adamantane has 12 symmetries.
/// </summary>
internal static class Cages
{
    private const int LongestBridge = 6;
    private const int MostBondsInBridges = 11;

    /// <summary>
    /// Makes the bridgeheads of each cage fit together, and says which units are such. Asymmetric cages are not looked at.
    /// </summary>
    public static bool[] Orient(Structure structure, StereoUnit[] units, bool[] isFixed)
    {
        var isCaged = new bool[units.Length];
        List<int> heads = [];
        for (var index = 0; index < units.Length; index++)
        {
            if (units[index].IsCenter && MayBeBridgehead(structure, units[index].Anchor))
            {
                heads.Insert(isFixed[index] ? 0 : heads.Count, index);
            }
        }

        if (heads.Count > 1)
        {
            FitTogether(structure, heads, units, isFixed, isCaged);
        }

        return isCaged;
    }

    private static bool MayBeBridgehead(Structure structure, int atom)
    {
        var (form, ringBonds, isMovable) = (structure.Form, 0, false);
        foreach (var bond in form.Molecule.BondsOf(atom))
        {
            ringBonds += form.InRing[bond] ? 1 : 0;
            isMovable |= form.InRing[bond] && structure.IsMovable[form.Molecule.Bonds[bond].Other(atom)];
        }

        return ringBonds >= 3 && isMovable;
    }

    private static void FitTogether(Structure structure, List<int> heads, StereoUnit[] units, bool[] isFixed, bool[] isCaged)
    {
        var pending = new Queue<int>();
        foreach (var seed in heads.Where(head => !isCaged[head]))
        {
            for (pending.Enqueue(seed); pending.TryDequeue(out var head);)
            {
                var paths = Paths(structure.Form, units[head].Anchor).ToLookup(path => path[^1]);
                foreach (var other in heads.Where(other => !isCaged[other] && other != head))
                {
                    if (FindBridges([.. paths[units[other].Anchor]]) is { } bridges)
                    {
                        var fits = IsClockwise(units[head], bridges, 1) != IsClockwise(units[other], bridges, ^2);
                        units[other] = fits || isFixed[other] ? units[other] : units[other].Inverse;
                        isCaged[head] = isCaged[other] = true;
                        pending.Enqueue(other);
                    }
                }
            }
        }
    }

    /// <summary>The paths along ring bonds that could be a bridge, shortest first.</summary>
    private static IEnumerable<int[]> Paths(NormalForm form, int start)
    {
        List<int[]> paths = [[start]];
        for (var index = 0; index < paths.Count && paths[index].Length <= LongestBridge && paths.Count < Choice.MaxOptions; index++)
        {
            var path = paths[index];
            foreach (var bond in form.Molecule.BondsOf(path[^1]))
            {
                if (form.InRing[bond] && form.Molecule.Bonds[bond].Other(path[^1]) is var next && !path.AsSpan().Contains(next))
                {
                    paths.Add([.. path, next]);
                }
            }
        }

        return paths.Where(path => path.Length > 2);
    }

    private static int[][]? FindBridges(int[][] paths)
    {
        static bool AreApart(int[] one, int[] other) => !one.AsSpan(1..^1).ContainsAny(other);
        var triples =
            from first in paths
            from second in paths.Where(path => path[1] > first[1] && AreApart(path, first))
            from third in paths.Where(path => path[1] > second[1] && AreApart(path, first) && AreApart(path, second))
            where first.Length + second.Length + third.Length - 3 <= MostBondsInBridges
            select new[] { first, second, third };
        return triples.FirstOrDefault();
    }

    /// <summary>Whether the bridges run clockwise as seen from the fourth ligand.</summary>
    private static bool IsClockwise(StereoUnit unit, int[][] bridges, Index step)
    {
        int[] inside = [bridges[0][step], bridges[1][step], bridges[2][step]];
        var outside = new[] { unit.A, unit.B, unit.C, unit.D }.Except(inside).First();
        return StereoUnit.Center(unit.Anchor, outside, inside[0], inside[1], inside[2], isClockwise: true) == unit;
    }
}
