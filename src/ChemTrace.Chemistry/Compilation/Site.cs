using ChemTrace.Chemistry.Canonical;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>A stereo unit of a record.</summary>
/// <param name="Unit">The unit as marked, or as it is when its variable does not invert it.</param>
/// <param name="Variable">The index of its variable, or <see cref="Marked"/>.</param>
/// <param name="Slot">Its index among the variable's units.</param>
/// <param name="Rank">Orders the sites of a molecule regardless of how its atoms were written.</param>
internal sealed record Site(StereoUnit Unit, int Variable, int Slot, int Rank)
{
    public const int Marked = -1;
}
