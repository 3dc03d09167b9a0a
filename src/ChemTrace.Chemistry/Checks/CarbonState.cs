using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// What a carbon carries besides the mapped skeleton. It is blind to charges, to the Kekulé form, and to whether a sugar is drawn
/// open or as a ring, so that none of those counts as a change.
/// </summary>
/// <param name="Oxidation">The bond orders to heteroatoms, where a ring bond counts once.</param>
/// <param name="Partners">A bit for each element among its neighbors outside the skeleton.</param>
/// <param name="Phosphates">How many of those neighbors lead on to phosphorus.</param>
internal readonly record struct CarbonState(int Oxidation, int Partners, int Phosphates)
{
    /// <summary>A number that orders states and is equal only for equal ones.</summary>
    public int Key => (Oxidation << 22) | (Phosphates << 16) | Partners;

    public static CarbonState Of(Molecule molecule, int carbon, bool[] ringBonds, Func<int, bool> isInSkeleton)
    {
        var (oxidation, partners, phosphates) = (0, 0, 0);
        foreach (var bond in molecule.BondsOf(carbon))
        {
            var neighbor = molecule.Bonds[bond].Other(carbon);
            var element = molecule.Atoms[neighbor].Element;
            if (element == Elements.Hydrogen || isInSkeleton(neighbor))
            {
                continue;
            }

            partners |= 1 << (element % 16);
            if (element != Elements.Carbon)
            {
                oxidation += ringBonds[bond] ? 1 : molecule.Bonds[bond].Order;
                phosphates += molecule.Neighbors(neighbor).ToArray().Any(atom => molecule.Atoms[atom].Element == Elements.Phosphorus) ? 1 : 0;
            }
        }

        return new CarbonState(oxidation, partners, phosphates);
    }

    /// <summary>
    /// The changes that turn one state into another, which is at least 1 if they differ. A substitution is one change, as when an
    /// amine becomes a ketone.
    /// </summary>
    public int DistanceTo(CarbonState other) =>
        Math.Max(Math.Abs(Oxidation - other.Oxidation), Partners == other.Partners ? 0 : 1) + Math.Abs(Phosphates - other.Phosphates);
}
