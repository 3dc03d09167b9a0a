using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>
/// Coordinates put every atom somewhere, so they give a geometry to citrate's center or prenol's double bond although nobody meant one.
/// Kept, such a mark would decide prochiral groups by the accident of a layout. Only wedges and parities are taken as meant.
/// </summary>
internal static class IncidentalMarks
{
    private const int Passes = 8;

    /// <summary>Removes each mark, except on a stated center, that has two like branches without any stereo in them.</summary>
    public static Molecule Remove(Molecule molecule, bool[] isStated)
    {
        if (molecule.StereoBonds.IsEmpty && molecule.StereoCenters.All(mark => isStated[mark.Center]))
        {
            return molecule;
        }

        var hashes = Surroundings.Hash(molecule);
        for (var pass = 0; pass < Passes; pass++)
        {
            var isMarked = new bool[hashes.Length];
            foreach (var atom in molecule.StereoBonds.SelectMany(mark => (int[])[mark.From, mark.To])
                .Concat(molecule.StereoCenters.Select(mark => mark.Center)))
            {
                isMarked[atom] = true;
            }

            var current = molecule;
            bool IsVoid(int atom, int across) => HasPlainTwins(current, hashes, isMarked, atom, across);
            molecule = molecule.With(
                centers: molecule.StereoCenters.RemoveAll(mark => !isStated[mark.Center] && IsVoid(mark.Center, -1)),
                doubleBonds: molecule.StereoBonds.RemoveAll(mark => IsVoid(mark.From, mark.To) || IsVoid(mark.To, mark.From)));
            if (molecule.StereoCenters == current.StereoCenters && molecule.StereoBonds == current.StereoBonds)
            {
                break;
            }
        }

        return molecule;
    }

    private static bool HasPlainTwins(Molecule molecule, ulong[] hashes, bool[] isMarked, int atom, int across)
    {
        var neighbors = molecule.Neighbors(atom);
        for (var first = 0; first < neighbors.Length; first++)
        {
            foreach (var second in neighbors[(first + 1)..])
            {
                if (hashes[second] == hashes[neighbors[first]] && second != across && neighbors[first] != across
                    && !LeadsToMark(molecule, isMarked, atom, [second, neighbors[first]]))
                {
                    return true;
                }
            }
        }

        return Surroundings.CountHydrogens(molecule, atom) > 1;
    }

    private static bool LeadsToMark(Molecule molecule, bool[] isMarked, int from, List<int> reached)
    {
        HashSet<int> seen = [from, .. reached];
        for (var head = 0; head < reached.Count; head++)
        {
            if (isMarked[reached[head]])
            {
                return true;
            }

            foreach (var neighbor in molecule.Neighbors(reached[head]))
            {
                if (seen.Add(neighbor))
                {
                    reached.Add(neighbor);
                }
            }
        }

        return false;
    }
}
