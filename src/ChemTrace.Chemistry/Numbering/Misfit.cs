namespace ChemTrace.Chemistry.Numbering;

/// <summary>How two aligned drawings differ, with what weighs most first.</summary>
/// <param name="Carbons">Carbon atoms with another number of hydrogens.</param>
/// <param name="Unmatched">Atoms without a counterpart.</param>
/// <param name="Conflicts">Stereo units with opposite configurations.</param>
/// <param name="Missing">Stereo units that only the target gives, other than anomeric ones.</param>
/// <param name="Details">Any other difference in hydrogens, bonds, charge, label or stereo.</param>
internal readonly record struct Misfit(int Carbons, int Unmatched, int Conflicts, int Missing, int Details)
{
    /// <summary>Sorts better fits first.</summary>
    public int CompareTo(Misfit other) => ((ReadOnlySpan<int>)[Carbons, Unmatched, Conflicts, Missing, Details])
        .SequenceCompareTo([other.Carbons, other.Unmatched, other.Conflicts, other.Missing, other.Details]);
}
