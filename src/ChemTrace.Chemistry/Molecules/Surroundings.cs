namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// Morgan-style hashes of what lies around each atom, blind to atom order, stereo, charges and hydrogens on heteroatoms.
/// Equivalent atoms always hash alike; the converse is only likely, so this guides the readers' guesses and never decides identity.
/// </summary>
internal static class Surroundings
{
    private const int Radius = 48;

    public static ulong[] Hash(Molecule molecule)
    {
        var (hashes, next) = (new ulong[molecule.Atoms.Length], new ulong[molecule.Atoms.Length]);
        for (var atom = 0; atom < hashes.Length; atom++)
        {
            hashes[atom] = Seed(molecule, atom);
        }

        for (var round = 0; round < Math.Min(Radius, hashes.Length); round++)
        {
            for (var atom = 0; atom < hashes.Length; atom++)
            {
                var sum = 31 * hashes[atom];
                foreach (var neighbor in molecule.Neighbors(atom))
                {
                    sum += IsPlainHydrogen(molecule.Atoms[neighbor]) ? 0 : hashes[neighbor];
                }

                next[atom] = Mix(sum);
            }

            (hashes, next) = (next, hashes);
        }

        return hashes;
    }

    /// <summary>The atom's hydrogens, whether counted or drawn, without isotopes.</summary>
    public static int CountHydrogens(Molecule molecule, int atom)
    {
        var count = molecule.Atoms[atom].Hydrogens;
        foreach (var neighbor in molecule.Neighbors(atom))
        {
            count += IsPlainHydrogen(molecule.Atoms[neighbor]) ? 1 : 0;
        }

        return count;
    }

    private static bool IsPlainHydrogen(Atom atom) => atom is { Element: Elements.Hydrogen, Isotope: 0 };

    private static ulong Seed(Molecule molecule, int index)
    {
        var atom = molecule.Atoms[index];
        var hydrogens = atom.Element == Elements.Carbon ? CountHydrogens(molecule, index) : 0;
        var seed = Mix((ulong)(1 + atom.Element + (hydrogens << 8) + (atom.Isotope << 16)));
        foreach (var letter in atom.Label ?? "")
        {
            seed = Mix(seed + letter);
        }

        return seed;
    }

    private static ulong Mix(ulong value) => (value ^ (value >> 29)) * 0x9E3779B97F4A7C15;
}
