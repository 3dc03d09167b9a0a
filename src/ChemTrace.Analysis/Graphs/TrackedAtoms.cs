using ChemTrace.Core;

namespace ChemTrace.Analysis.Graphs;

/// <summary>A vertex of a <see cref="CayleyGraph"/>: where each of the tracked atoms is.</summary>
public sealed class TrackedAtoms
{
    internal TrackedAtoms(ImmutableArray<Origin> places) => Places = places;

    /// <summary>The compound and position of each atom, in the order tracked. An atom that a partial map lost is unlabeled.</summary>
    public ImmutableArray<Origin> Places { get; }

    /// <summary>The places as text, such as <c>citrate:4|CO2:1</c>.</summary>
    public override string ToString() => string.Join('|', Places);
}
