namespace ChemTrace.Report.Figures;

/// <summary>What the frame of a <see cref="Card"/> says about its instance.</summary>
[Flags]
internal enum CardRole
{
    Plain = 0,

    /// <summary>Part of the starting configuration.</summary>
    Start = 1,

    /// <summary>What the figure is about: a steady pattern, or the end of a derivation.</summary>
    Marked = 2,
}
