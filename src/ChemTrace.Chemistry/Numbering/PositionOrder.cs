using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Numbering;

/// <summary>
/// Puts a structure's traced atoms in order. Without numbers from a table, C1 is the most oxidized end of a carbon chain, as it is in
/// biochemistry; its piece of the skeleton is walked depth first, and then the pieces beyond each heteroatom. Other elements follow the
/// carbon that they hang on. Canonical ranks break all ties.
/// </summary>
internal static class PositionOrder
{
    /// <summary>The atom at each position.</summary>
    /// <param name="structure">The structure.</param>
    /// <param name="traced">The traced elements.</param>
    /// <param name="numbers">For each atom, its number in a table or 0; null if no table knows the compound.</param>
    public static int[] Of(Structure structure, TracedElements traced, int[]? numbers)
    {
        var molecule = structure.Drawing;
        int Number(int atom) => numbers?[atom] is > 0 and var number ? number : int.MaxValue;
        var order = WalkCarbons(molecule);
        order = numbers is null ? order : [.. order.OrderBy(Number)];
        var hasOtherElements = false;
        foreach (ref readonly var atom in molecule.Atoms.AsSpan())
        {
            hasOtherElements |= atom.Element != Elements.Carbon && traced.Contains(atom.Element);
        }

        if (!hasOtherElements)
        {
            return [.. order];
        }

        var atoms = AddOtherElements(molecule, order).FindAll(atom => traced.Contains(molecule.Atoms[atom].Element));
        var isNumberedInOneRow = !atoms.Exists(atom => Number(atom) == int.MaxValue) && atoms.DistinctBy(Number).Count() == atoms.Count;
        return [.. atoms.OrderBy(atom => (isNumberedInOneRow ? 0 : Precedence(molecule.Atoms[atom].Element), Number(atom)))];
    }

    private static int Precedence(int element) => element switch
    {
        Elements.Carbon => 0,
        Elements.Hydrogen => int.MaxValue,
        _ => element,
    };

    private static bool IsCarbon(Molecule molecule, int atom) => molecule.Atoms[atom].Element == Elements.Carbon;

    private static List<int> WalkCarbons(Molecule molecule)
    {
        var order = new List<int>(molecule.Atoms.Length);
        var isVisited = new bool[molecule.Atoms.Length];
        var (within, beyond) = (new Stack<int>(), new Stack<int>());
        while (BestStart(molecule, isVisited) is >= 0 and var start)
        {
            for (within.Push(start); within.TryPop(out var atom) || beyond.TryPop(out atom);)
            {
                if (isVisited[atom])
                {
                    continue;
                }

                isVisited[atom] = true;
                if (IsCarbon(molecule, atom))
                {
                    order.Add(atom);
                }

                // What is pushed last is walked first, so the chain goes on before a methyl or carboxyl group on it is numbered.
                foreach (var goesOn in (ReadOnlySpan<bool>)[false, true])
                {
                    foreach (var neighbor in molecule.Neighbors(atom))
                    {
                        if (!isVisited[neighbor] && CarbonNeighbors(molecule, neighbor) > 1 == goesOn)
                        {
                            (IsCarbon(molecule, atom) && IsCarbon(molecule, neighbor) ? within : beyond).Push(neighbor);
                        }
                    }
                }
            }
        }

        return order;
    }

    private static int CarbonNeighbors(Molecule molecule, int atom)
    {
        var count = 0;
        foreach (var neighbor in molecule.Neighbors(atom))
        {
            count += IsCarbon(molecule, neighbor) ? 1 : 0;
        }

        return count;
    }

    private static int BestStart(Molecule molecule, bool[] isVisited)
    {
        var (best, bestScore) = (-1, -1);
        for (var atom = 0; atom < isVisited.Length; atom++)
        {
            if (!isVisited[atom] && IsCarbon(molecule, atom) && Score(molecule, atom) is var score && score > bestScore)
            {
                (best, bestScore) = (atom, score);
            }
        }

        return best;
    }

    /// <summary>
    /// Chain ends first; then more bonds to heteroatoms; then a thioester, an acid or ester, an amide; then the neighbor's bonds.
    /// </summary>
    private static int Score(Molecule molecule, int carbon)
    {
        var (carbons, next, kind) = (0, carbon, 0);
        foreach (var neighbor in molecule.Neighbors(carbon))
        {
            var element = molecule.Atoms[neighbor].Element;
            (carbons, next) = element == Elements.Carbon ? (carbons + 1, neighbor) : (carbons, next);
            kind += element == Elements.Sulfur ? 2 : element == Elements.Oxygen ? 1 : 0;
        }

        var oxidation = Oxidation(molecule, carbon);
        return carbons == 1 ? 10_000 + (1000 * oxidation) + (oxidation == 3 ? 100 * kind : 0) + Oxidation(molecule, next) : oxidation;
    }

    private static int Oxidation(Molecule molecule, int carbon)
    {
        var sum = 0;
        foreach (var index in molecule.BondsOf(carbon))
        {
            var bond = molecule.Bonds[index];
            sum += molecule.Atoms[bond.Other(carbon)].Element is Elements.Carbon or Elements.Hydrogen ? 0 : bond.Order;
        }

        return sum;
    }

    /// <summary>All atoms: each carbon, followed by what can be reached from it without passing another.</summary>
    private static List<int> AddOtherElements(Molecule molecule, List<int> carbons)
    {
        List<int> order = [];
        var isVisited = new bool[molecule.Atoms.Length];
        foreach (var start in carbons.Concat(Enumerable.Range(0, isVisited.Length).Reverse()).Where(atom => !isVisited[atom]))
        {
            isVisited[start] = true;
            order.Add(start);
            for (var next = order.Count - 1; next < order.Count; next++)
            {
                foreach (var neighbor in molecule.Neighbors(order[next]))
                {
                    if (!isVisited[neighbor] && !IsCarbon(molecule, neighbor))
                    {
                        isVisited[neighbor] = true;
                        order.Add(neighbor);
                    }
                }
            }
        }

        return order;
    }
}
