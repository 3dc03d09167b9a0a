namespace ChemTrace.Chemistry.Mdl;

/// <summary>How a bond is drawn, as seen from its first atom.</summary>
internal enum Wedge
{
    None,
    Up,
    Down,

    /// <summary>A wavy single bond or a crossed double bond: the stereo is unknown.</summary>
    Either,
}
