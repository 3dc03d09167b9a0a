namespace ChemTrace.Grammar;

/// <summary>How far a grammar is expanded.</summary>
public sealed record ExpansionOptions
{
    /// <summary>The most rounds; without it, the expansion goes on until the network closes.</summary>
    public int? Rounds { get; init => field = NotNegative(value); }

    /// <summary>Leaves out reactions that make a compound with more carbons.</summary>
    public int? MaxCarbons { get; init => field = NotNegative(value); }

    /// <summary>Leaves out reactions that make a compound with more atoms. Hydrogens count, and an opaque group counts as one.</summary>
    public int? MaxAtoms { get; init => field = NotNegative(value); }

    /// <summary>Gives up on a network with more compounds.</summary>
    public int MaxCompounds { get; init => field = (int)NotNegative(value)!; } = 20_000;

    /// <summary>Gives up on a network with more reactions.</summary>
    public int MaxReactions { get; init => field = (int)NotNegative(value)!; } = 200_000;

    private static int? NotNegative(int? value) =>
        value < 0 ? throw new ArgumentOutOfRangeException(nameof(value), value, "A limit cannot be negative.") : value;
}
