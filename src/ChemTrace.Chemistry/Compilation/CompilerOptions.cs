namespace ChemTrace.Chemistry.Compilation;

/// <summary>How mapped reactions are turned into slot rules.</summary>
internal sealed record CompilerOptions
{
    /// <summary>The symbols of the traced elements.</summary>
    public IReadOnlyCollection<string> Elements { get; init; } = ["C"];

    /// <summary>Whether a reaction gets its symmetric and prochiral alternatives. Otherwise it keeps one map.</summary>
    public bool AppliesSymmetry { get; init; } = true;

    /// <summary>Names and numberings that come before those of the metabolite dictionary.</summary>
    public IReadOnlyCollection<CompoundDefinition> Compounds { get; init; } = [];

    /// <summary>The ids of the reactions that keep one map.</summary>
    public IReadOnlyCollection<string> Pinned { get; init; } = [];

    /// <summary>By reaction id, the exceptions to known enzyme stereochemistry.</summary>
    public IReadOnlyDictionary<string, EnzymeChoice> Enzymes { get; init; } = new Dictionary<string, EnzymeChoice>();
}
