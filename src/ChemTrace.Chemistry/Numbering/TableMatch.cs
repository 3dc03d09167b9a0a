namespace ChemTrace.Chemistry.Numbering;

/// <summary>A row of a table, with a compound laid onto it.</summary>
internal sealed record TableMatch(TableEntry Entry, Alignment Alignment)
{
    public Misfit Misfit => Alignment.Misfit;

    /// <summary>The position of each of the compound's atoms, from 1; 0 where the row gives none.</summary>
    public int[] Numbers => Array.ConvertAll(Alignment.Images, atom => atom < 0 ? 0 : Entry.Identity.Form.Molecule.Atoms[atom].Map);

    /// <summary>The matches that exist, the best fit first, and otherwise in the order given.</summary>
    public static List<TableMatch> Rank(IEnumerable<TableMatch?> matches) =>
        [.. matches.OfType<TableMatch>().Order(Comparer<TableMatch>.Create((one, other) => one.Misfit.CompareTo(other.Misfit)))];
}
