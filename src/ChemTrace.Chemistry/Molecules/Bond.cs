namespace ChemTrace.Chemistry.Molecules;

/// <summary>A bond between two atoms, given by their indices in the molecule.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
/// <param name="Order">1 to 4. An aromatic bond has its order in one Kekulé form.</param>
/// <param name="IsAromatic">Whether the source wrote the bond as aromatic.</param>
public readonly record struct Bond(int From, int To, int Order = 1, bool IsAromatic = false)
{
    /// <summary>The end that is not <paramref name="atom"/>.</summary>
    public int Other(int atom) => atom == From ? To : From;
}
