using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Checks;

/// <summary>The mapped carbons on one side of a reaction. Both sides number them alike, so the written map is the identity.</summary>
/// <param name="States">What each carbon carries.</param>
/// <param name="Bonds">The carbons that each is bonded to.</param>
/// <param name="Bridges">The carbons that each shares a heteroatom with, as in an ester or amine.</param>
internal sealed record CarbonSkeleton(CarbonState[] States, int[][] Bonds, int[][] Bridges)
{
    /// <param name="side">The educts or the products.</param>
    /// <param name="indexOfMap">The index of each map number that belongs to the skeleton.</param>
    public static CarbonSkeleton Of(ImmutableArray<Participant> side, Dictionary<int, int> indexOfMap)
    {
        int IndexOf(Atom atom) => atom.Element == Elements.Carbon ? indexOfMap.GetValueOrDefault(atom.Map, -1) : -1;

        var skeleton = new CarbonSkeleton(new CarbonState[indexOfMap.Count], new int[indexOfMap.Count][], new int[indexOfMap.Count][]);
        foreach (var (molecule, _) in side)
        {
            int[] indices = [.. molecule.Atoms.Select(IndexOf)];
            var ringBonds = molecule.InRing;
            for (var atom = 0; atom < indices.Length; atom++)
            {
                if (indices[atom] >= 0)
                {
                    skeleton.States[indices[atom]] = CarbonState.Of(molecule, atom, ringBonds, other => indices[other] >= 0);
                    (skeleton.Bonds[indices[atom]], skeleton.Bridges[indices[atom]]) = FindLinks(molecule, atom, indices, ringBonds);
                }
            }
        }

        return skeleton;
    }

    /// <summary>The same skeleton with carbon <c>order[i]</c> numbered <c>i</c>.</summary>
    public CarbonSkeleton Reorder(int[] order)
    {
        var indices = Permutations.Invert(order);
        int[][] Renumber(int[][] links) => [.. order.Select(carbon => links[carbon].Select(other => indices[other]).Order().ToArray())];
        return new CarbonSkeleton([.. order.Select(carbon => States[carbon])], Renumber(Bonds), Renumber(Bridges));
    }

    private static (int[] Bonds, int[] Bridges) FindLinks(Molecule molecule, int carbon, int[] indices, bool[] ringBonds)
    {
        List<int> bonds = [], bridges = [];
        foreach (var bond in molecule.BondsOf(carbon))
        {
            var neighbor = molecule.Bonds[bond].Other(carbon);
            if (indices[neighbor] >= 0)
            {
                bonds.Add(indices[neighbor]);
            }
            else if (molecule.Atoms[neighbor].Element != Elements.Carbon && !(ringBonds[bond] && ClosesHemiacetal(molecule, neighbor)))
            {
                foreach (var beyond in molecule.Neighbors(neighbor))
                {
                    if (beyond != carbon && indices[beyond] >= 0 && !bridges.Contains(indices[beyond]))
                    {
                        bridges.Add(indices[beyond]);
                    }
                }
            }
        }

        return ([.. bonds], [.. bridges]);
    }

    // Such a ring opens and closes by itself in water.
    private static bool ClosesHemiacetal(Molecule molecule, int atom)
    {
        bool IsHydroxyl(int other) => molecule.Atoms[other].Element == Elements.Oxygen && Surroundings.CountHydrogens(molecule, other) == 1;

        return molecule.Atoms[atom].Element == Elements.Oxygen
            && molecule.Neighbors(atom).ToArray().Any(carbon => molecule.Neighbors(carbon).ToArray().Any(IsHydroxyl));
    }
}
