using ChemTrace.Chemistry.Numbering;
using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Grammar.Derivations;

/// <summary>Gives every compound a name of its own, since it is by name that protonation states stay apart in a network.</summary>
internal static class CompoundNames
{
    /// <summary>
    /// A compound keeps its given name. Otherwise it gets the first that is still free of: its name in the dictionary, that name with its
    /// charge, and its SMILES. Earlier compounds choose first, so that a larger expansion mostly keeps the names of a smaller one.
    /// </summary>
    public static Dictionary<Compound, string> Assign(IEnumerable<Compound> compounds, IReadOnlyDictionary<Compound, string> given)
    {
        var names = new Dictionary<Compound, string>(given);
        var taken = given.Values.ToHashSet();
        foreach (var compound in compounds.Where(compound => !given.ContainsKey(compound)))
        {
            names[compound] = Candidates(compound).First(taken.Add);
        }

        return names;
    }

    private static IEnumerable<string> Candidates(Compound compound)
    {
        if (CompoundTable.Bundled.NameIgnoringStereo(compound.Molecule) is { } known)
        {
            yield return known;
            var charge = compound.Molecule.Atoms.Sum(atom => atom.Charge);
            yield return FormattableString.Invariant($"{known}({charge:0+;0-;0})");
        }

        // The atoms are in canonical order already. Graphs that differ only in what SMILES cannot say share the text.
        var smiles = SmilesWriter.Write(compound.Molecule);
        yield return smiles;
        for (var number = 2; ; number++)
        {
            yield return FormattableString.Invariant($"{smiles}_{number}");
        }
    }
}
