using ChemTrace.Core;

namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// Decides which nitrogens of aromatic rings have a hydrogen, where the source does not say. A Kekulé form alone would leave guanine two
/// hydrogens short, so this takes the choice that brings each ring closest to six π electrons, or a macrocycle to 4n + 2.
/// </summary>
internal sealed class RingHydrogens
{
    /// <summary>A ring system with more such nitrogens gets just the hydrogens that a Kekulé form needs.</summary>
    private const int MostCandidates = 10;

    /// <summary>An atom with more neighbors belongs to a cluster, whose rings would be too many to list.</summary>
    private const int MostNeighbors = 4;

    private readonly Molecule _molecule;
    private readonly bool[] _isAvailable;
    private readonly ulong[] _surroundings;
    private readonly int[] _atoms;
    private readonly List<int> _candidates;
    private readonly List<int[]> _rings = [];

    private RingHydrogens(Molecule molecule, bool[] isAvailable, ulong[] surroundings, int[] atoms, List<int> candidates) =>
        (_molecule, _isAvailable, _surroundings, _atoms, _candidates) = (molecule, isAvailable, surroundings, atoms, candidates);

    /// <summary>Clears <paramref name="isAvailable"/> for the atoms that get a hydrogen in place of a double bond.</summary>
    /// <param name="molecule">The molecule, whose aromatic bonds are still single.</param>
    /// <param name="isAvailable">The atoms that have a valence to spare.</param>
    /// <param name="optional">Those of them that may take a hydrogen.</param>
    /// <param name="surroundings">The molecule's <see cref="Surroundings.Hash"/>.</param>
    public static void Assign(Molecule molecule, bool[] isAvailable, List<int> optional, ulong[] surroundings)
    {
        var systems = new DisjointSets(molecule.Atoms.Length);
        for (var bond = 0; bond < molecule.Bonds.Length; bond++)
        {
            _ = IsAromatic(molecule, bond) && systems.Union(molecule.Bonds[bond].From, molecule.Bonds[bond].To);
        }

        var nitrogens = optional.Where(atom => molecule.Atoms[atom].Element == Elements.Nitrogen).ToLookup(systems.Find);
        foreach (var atoms in systems.Sets())
        {
            if (nitrogens[atoms[0]].Count() is > 1 and <= MostCandidates && atoms.All(atom => molecule.Degree(atom) <= MostNeighbors))
            {
                new RingHydrogens(molecule, isAvailable, surroundings, atoms, [.. nitrogens[atoms[0]]]).Choose();
            }
        }
    }

    private static bool IsAromatic(Molecule molecule, int bond) => molecule.Bonds[bond].IsAromatic && molecule.InRing[bond];

    /// <summary>A choice has a bit for each candidate that takes a hydrogen.</summary>
    private void Choose()
    {
        Array.ForEach(_atoms, atom => FindRings([atom]));
        var hasMacrocycle = _atoms.Except(_rings.SelectMany(ring => ring)).Any();
        int Misfit(int choice) => hasMacrocycle
            ? (Electrons(_atoms, choice) % 4 == 2 ? 0 : 1)
            : _rings.Sum(ring => Math.Abs(Electrons(ring, choice) - 6));

        // The hydrogens of a porphyrin lie opposite each other. What is left to decide must not go by the order of atoms.
        var best = Enumerable.Range(0, 1 << _candidates.Count)
            .GroupBy(choice => (Misfit(choice), Chosen(choice).Count(), -Chosen(choice).Sum(atom => Kekulizer.Carbonyls(_molecule, atom))))
            .OrderBy(equals => equals.Key)
            .Select(equals => equals.Where(HasKekuleForm).ToList())
            .FirstOrDefault(possible => possible.Count > 0, [0]);
        TakeHydrogens(best is [var only] ? only : best.MaxBy(choice => Rank(choice, hasMacrocycle)), _isAvailable);
    }

    private IEnumerable<int> Chosen(int choice) => _candidates.Where((_, index) => (choice >> index & 1) == 1);

    /// <summary>The distances between the chosen atoms, and a hash that is equal for choices that a symmetry exchanges.</summary>
    private (int Spread, ulong Hash) Rank(int choice, bool prefersSpread)
    {
        var (spread, hash) = (0, 0UL);
        foreach (var one in Chosen(choice))
        {
            var distances = Distances(one);
            foreach (var other in Chosen(choice))
            {
                spread += distances[other];
                hash += _surroundings[one] * (_surroundings[other] + (ulong)distances[other] + 1);
            }
        }

        return (prefersSpread ? spread : 0, hash);
    }

    private Dictionary<int, int> Distances(int start)
    {
        Dictionary<int, int> distances = new() { [start] = 0 };
        for (var pending = new Queue<int>([start]); pending.TryDequeue(out var atom);)
        {
            foreach (var bond in _molecule.BondsOf(atom))
            {
                var next = _molecule.Bonds[bond].Other(atom);
                if (IsAromatic(_molecule, bond) && distances.TryAdd(next, distances[atom] + 1))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return distances;
    }

    private void TakeHydrogens(int choice, bool[] isAvailable)
    {
        for (var index = 0; index < _candidates.Count; index++)
        {
            isAvailable[_candidates[index]] = (choice >> index & 1) == 0;
        }
    }

    private bool HasKekuleForm(int choice)
    {
        bool[] isAvailable = [.. _isAvailable];
        TakeHydrogens(choice, isAvailable);
        var matching = new AromaticMatching(_molecule, isAvailable);
        return Array.TrueForAll(_atoms, atom => !isAvailable[atom] || matching.TryCover(atom));
    }

    /// <summary>An atom gives one electron with a double bond in the ring, two with a lone pair, and none as a carbonyl carbon.</summary>
    private int Electrons(int[] atoms, int choice) => atoms.Sum(atom =>
        _isAvailable[atom] ? _candidates.IndexOf(atom) is >= 0 and var index ? 1 + (choice >> index & 1) : 1
        : Elements.OuterElectrons(_molecule.Atoms[atom].Element) - _molecule.Atoms[atom].Charge >= 5 ? 2 : 0);

    /// <summary>Extends a path whose first atom is its lowest, and adds each ring of five or six atoms once.</summary>
    private void FindRings(int[] path)
    {
        foreach (var bond in _molecule.BondsOf(path[^1]))
        {
            var next = _molecule.Bonds[bond].Other(path[^1]);
            if (next == path[0] && path.Length >= 5 && path[1] < path[^1] && IsAromatic(_molecule, bond))
            {
                _rings.Add(path);
            }
            else if (next > path[0] && path.Length < 6 && IsAromatic(_molecule, bond) && !path.Contains(next))
            {
                FindRings([.. path, next]);
            }
        }
    }
}
