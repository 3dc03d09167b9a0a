namespace ChemTrace.Chemistry.Compilation;

/// <summary>Demands that an odd or an even number of one or two sites be inverted.</summary>
internal sealed record Constraint(Evidence Evidence, Site First, Site? Second, bool IsOdd)
{
    /// <summary>Where constraints contradict each other, those that sort first win.</summary>
    public long Priority => ((long)Evidence << 48) + ((long)First.Rank << 24) + (Second?.Rank ?? 0);

    /// <summary>The variable that the constraint is filed under; <see cref="Site.Marked"/> if it has none.</summary>
    public int Variable => Math.Max(First.Variable, Second?.Variable ?? Site.Marked);
}
