namespace ChemTrace.Report.Figures;

/// <summary>What the frame of a <see cref="Card"/> says about its instance.</summary>
internal enum CardRole
{
    Plain,

    /// <summary>Part of the starting configuration.</summary>
    Start,

    /// <summary>What the figure is about: a steady pattern, or the end of a derivation.</summary>
    Marked,
}
