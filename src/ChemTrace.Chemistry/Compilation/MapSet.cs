namespace ChemTrace.Chemistry.Compilation;

/// <summary>The maps that a record can mean, no two of them equivalent.</summary>
/// <param name="Maps">The sources of each map, ascending.</param>
/// <param name="Undecided">The compounds whose look-alike groups make for more than one map.</param>
/// <param name="Rules">The rows of the enzyme table that ruled others out.</param>
internal sealed record MapSet(List<int[]> Maps, IReadOnlyCollection<string> Undecided, IReadOnlyCollection<EnzymeRule> Rules);
