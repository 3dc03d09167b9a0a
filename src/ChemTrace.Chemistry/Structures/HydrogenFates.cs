using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Says which mapped hydrogens to keep where a cation has more than its neutral form, by what the reaction does with them and not by their
/// numbers: first those that stay on their atom, then those that move, then those that come or go as a proton or have no partner.
/// </summary>
internal sealed class HydrogenFates(MappedReaction reaction)
{
    private ILookup<int, Place> Educts => field ??= Places(reaction.Educts);

    private ILookup<int, Place> Products => field ??= Places(reaction.Products);

    /// <summary>A key for a map number. In ordinal order, those to keep come first.</summary>
    public string Precedence(int map) => (Educts[map].FirstOrDefault(), Products[map].FirstOrDefault()) switch
    {
        ({ } from, { } to) => $"{(from.OwnerMap != 0 && from.OwnerMap == to.OwnerMap ? 0 : 1)}{from.Surroundings}{to.Surroundings}",
        _ => "2",
    };

    private static ILookup<int, Place> Places(ImmutableArray<Participant> side) =>
        side.SelectMany(Places).ToLookup(place => place.Map);

    private static IEnumerable<Place> Places(Participant participant)
    {
        var molecule = participant.Molecule;
        var identity = Identity.Of(NormalForm.Of(molecule));
        var names = HydrogenAtoms.FoldedIndices(molecule);
        return from atom in Enumerable.Range(0, names.Length)
               where names[atom] < 0
               let owner = HydrogenAtoms.Owner(molecule, atom)
               let surroundings = $"{participant.Name}{identity.Key}{identity.Labeling.Classes[names[owner]]} "
               select new Place(molecule.Atoms[atom].Map, molecule.Atoms[owner].Map, surroundings);
    }

    private sealed record Place(int Map, int OwnerMap, string Surroundings);
}
