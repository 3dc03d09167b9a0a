using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>What is predicted for one compound or fragment at isotopic steady state.</summary>
public sealed class Spectrum
{
    internal Spectrum(Fragment fragment, ImmutableArray<double> masses, ImmutableArray<double> enrichments)
    {
        Fragment = fragment;
        Masses = masses;
        Enrichments = enrichments;
    }

    /// <summary>What is measured.</summary>
    public Fragment Fragment { get; }

    /// <summary>The shares of M+0, M+1 and so on, at least up to the number of positions.</summary>
    public ImmutableArray<double> Masses { get; }

    /// <summary>For each of the fragment's positions, the share of molecules in which it is heavy.</summary>
    public ImmutableArray<double> Enrichments { get; }
}
