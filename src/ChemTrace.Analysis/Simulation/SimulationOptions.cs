namespace ChemTrace.Analysis.Simulation;

/// <summary>How pure the feed is, and how strictly fluxes must balance.</summary>
public sealed record SimulationOptions
{
    /// <summary>Whether traced atoms without a label are heavy as often as in nature, which for carbon is 1.07%.</summary>
    public bool NaturalAbundance { get; init; }

    /// <summary>The share of a tracer's labeled atoms that are heavy, from 0 to 1.</summary>
    public double Purity { get; init; } = 1;

    /// <summary>By how much of a compound's net turnover its making and its use may differ.</summary>
    public double Tolerance { get; init; } = 1e-3;

    /// <summary>Whether any surplus of a compound is taken to leave the network, as into biomass, where it would be an error.</summary>
    public bool AssumeDrains { get; init; }

    /// <summary>
    /// Whether copies of one product share one turnover, as in FreeFlux. That breaks the atom balance, and serves comparison only.
    /// </summary>
    internal bool CountsCopiesOnce { get; init; }
}
