namespace ChemTrace.Chemistry.Molecules;

/// <summary>Where a stereo mark has a geometric meaning, whether or not it tells stereoisomers apart.</summary>
internal static class StereoSites
{
    /// <summary>Whether the atom has four neighbors, or three and one hydrogen or lone pair.</summary>
    public static bool CanBeTetrahedral(Molecule molecule, int index)
    {
        var (atom, degree) = (molecule.Atoms[index], molecule.Degree(index));
        var hasLonePair = Elements.OuterElectrons(atom.Element) - atom.Charge - molecule.BondOrderSum(index) >= 2;
        return degree >= 3 && (degree + atom.Hydrogens == 4 || (degree + atom.Hydrogens == 3 && hasLonePair));
    }

    /// <summary>Whether this is a double bond with one or two singly bonded neighbors at each end.</summary>
    public static bool CanBePlanar(Molecule molecule, Bond bond) =>
        bond is { Order: 2, IsAromatic: false } && IsTrigonal(molecule, bond.From) && IsTrigonal(molecule, bond.To);

    private static bool IsTrigonal(Molecule molecule, int atom) =>
        molecule.Degree(atom) is (2 or 3) and var degree && (degree == 3 || molecule.BondOrderSum(atom) == 3);
}
