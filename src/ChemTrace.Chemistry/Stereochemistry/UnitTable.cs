using ChemTrace.Chemistry.Canonical;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>Stereo units that can be looked up by their vertices.</summary>
internal sealed class UnitTable
{
    // By anchor, the unit's index plus one.
    private readonly int[] _places;

    public UnitTable(StereoUnit[] units, int vertices)
    {
        (Units, _places) = (units, new int[vertices]);
        for (var index = 0; index < units.Length; index++)
        {
            _places[units[index].Anchor] = index + 1;
        }
    }

    public StereoUnit[] Units { get; }

    /// <summary>The index of the unit with this anchor, or -1.</summary>
    public int At(int anchor) => _places[anchor] - 1;

    /// <summary>The index of the unit in either configuration, or -1.</summary>
    public int IndexOf(StereoUnit unit) => At(unit.Anchor) is >= 0 and var index && Units[index].HasVerticesOf(unit) ? index : -1;

    /// <summary>Where an automorphism takes a unit, and whether it arrives as the inverse of the one that is there.</summary>
    public (int Index, bool IsInverted) Image(int index, int[] automorphism)
    {
        var image = Units[index].Renumber(automorphism);
        return IndexOf(image) is >= 0 and var found ? (found, image.Sense != Units[found].Sense) : (index, false);
    }
}
