namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// The geometry of a double bond, against one neighbor of each end. It is kept even where the bond is not stereogenic,
/// because it then tells two mapped groups apart, such as the methyls of prenol.
/// </summary>
/// <param name="FromNeighbor">A neighbor of <paramref name="From"/> other than <paramref name="To"/>.</param>
/// <param name="From">One end of the double bond.</param>
/// <param name="To">The other end.</param>
/// <param name="ToNeighbor">A neighbor of <paramref name="To"/> other than <paramref name="From"/>.</param>
/// <param name="IsCis">Whether the two neighbors lie on the same side.</param>
public readonly record struct DoubleBondStereo(int FromNeighbor, int From, int To, int ToNeighbor, bool IsCis)
{
    /// <summary>The geometry against another neighbor of each end.</summary>
    public bool IsCisFor(int fromNeighbor, int toNeighbor) => IsCis ^ (fromNeighbor != FromNeighbor) ^ (toNeighbor != ToNeighbor);
}
