using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Reference;

/// <summary>Writes the same chemistry in another order.</summary>
public static class Shuffles
{
    /// <summary>The reaction with its molecules, atoms, bonds and map numbers in a random order.</summary>
    public static MappedReaction Shuffle(this MappedReaction reaction, Random random)
    {
        var used = reaction.Educts.Concat(reaction.Products).SelectMany(one => one.Molecule.Atoms).Select(atom => atom.Map).Distinct();
        var numbers = used.Shuffled(random).Index().ToDictionary(pair => pair.Item, pair => pair.Item == 0 ? 0 : pair.Index + 1);
        Molecule Renumber(Molecule molecule) => molecule.With([.. molecule.Atoms.Select(atom => atom with { Map = numbers[atom.Map] })]);
        ImmutableArray<Participant> Side(ImmutableArray<Participant> side) =>
            [.. side.Select(one => one with { Molecule = Renumber(one.Molecule).Shuffle(random) }).Shuffled(random)];
        return reaction with { Educts = Side(reaction.Educts), Products = Side(reaction.Products) };
    }

    /// <summary>The molecule with its atoms and bonds in a random order.</summary>
    public static Molecule Shuffle(this Molecule molecule, Random random)
    {
        var moved = MoleculeParts.Extract(molecule, Enumerable.Range(0, molecule.Atoms.Length).Shuffled(random));
        return new Molecule(moved.Atoms, [.. moved.Bonds.Shuffled(random)], moved.StereoCenters, moved.StereoBonds);
    }

    /// <summary>The items in a random order.</summary>
    public static T[] Shuffled<T>(this IEnumerable<T> items, Random random)
    {
        var array = items.ToArray();
        random.Shuffle(array);
        return array;
    }
}
