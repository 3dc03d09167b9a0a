using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// What a carbon carries besides the mapped skeleton. It is blind to charges, to the Kekulé form, and to whether a sugar is drawn
/// open or as a ring, so that none of those counts as a change.
/// </summary>
/// <param name="Oxidation">The bond orders to heteroatoms, where a ring bond counts once.</param>
/// <param name="Partners">A bit for each element among its neighbors outside the skeleton.</param>
/// <param name="Phosphates">How many of those neighbors lead on to phosphorus.</param>
/// <param name="Unsaturation">Its bond orders beyond single to other carbons, outside rings.</param>
internal readonly record struct CarbonState(int Oxidation, int Partners, int Phosphates, int Unsaturation)
{
    /// <summary>A number that orders states and is equal only for equal ones.</summary>
    public long Key => ((long)Unsaturation << 32) + (Oxidation << 22) + (Phosphates << 16) + Partners;

    public static CarbonState Of(Molecule molecule, int carbon, bool[] ringBonds, Func<int, bool> isInSkeleton)
    {
        bool IsPhosphorus(int atom) => molecule.Atoms[atom].Element == Elements.Phosphorus;

        var (oxidation, partners, phosphates, unsaturation) = (0, 0, 0, 0);
        foreach (var bond in molecule.BondsOf(carbon))
        {
            var neighbor = molecule.Bonds[bond].Other(carbon);
            var element = molecule.Atoms[neighbor].Element;
            var order = ringBonds[bond] ? 1 : molecule.Bonds[bond].Order;
            unsaturation += element == Elements.Carbon ? order - 1 : 0;
            if (element == Elements.Hydrogen || isInSkeleton(neighbor))
            {
                continue;
            }

            partners |= 1 << (element % 16);
            if (element != Elements.Carbon)
            {
                oxidation += order;
                phosphates += molecule.Neighbors(neighbor).ToArray().Any(IsPhosphorus) ? 1 : 0;
            }
        }

        return new CarbonState(oxidation, partners, phosphates, unsaturation);
    }

    /// <summary>
    /// The changes that turn one state into another, which is at least 1 if they differ. What one step does to a carbon is one change,
    /// as when an amine or an enol becomes a ketone.
    /// </summary>
    public int DistanceTo(CarbonState other)
    {
        var orders = Math.Max(Math.Abs(Oxidation - other.Oxidation), Math.Abs(Unsaturation - other.Unsaturation));
        return Math.Max(orders, Partners == other.Partners ? 0 : 1) + Math.Abs(Phosphates - other.Phosphates);
    }
}
