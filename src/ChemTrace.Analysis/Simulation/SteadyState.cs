using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>Labeling at metabolic and isotopic steady state, for known fluxes.</summary>
public sealed class SteadyState
{
    private SteadyState(ImmutableArray<Spectrum> spectra, ImmutableArray<string> assumptions)
    {
        Spectra = spectra;
        Assumptions = assumptions;
    }

    /// <summary>A spectrum for each measurement, in the order given.</summary>
    public ImmutableArray<Spectrum> Spectra { get; }

    /// <summary>What was taken for granted about inputs and drains, as sentences.</summary>
    public ImmutableArray<string> Assumptions { get; }

    /// <summary>Predicts mass distributions and positional enrichments.</summary>
    /// <param name="network">The reactions. The maps of one reaction share its flux equally.</param>
    /// <param name="fluxes">A flux for each reaction id. The id <c>drain:NAME</c> takes a compound out of the network.</param>
    /// <param name="tracers">The feed. Inputs that have no tracer are unlabeled.</param>
    /// <param name="measurements">The compounds and fragments to predict.</param>
    /// <param name="options">Null for pure tracers and no natural abundance.</param>
    /// <param name="cancellation">Ends the work early.</param>
    /// <exception cref="InputException">Fluxes are missing or unbalanced, or leave a measurement undetermined.</exception>
    /// <exception cref="LimitException">The measurements depend on too many fragments.</exception>
    public static SteadyState Simulate(
        Network network,
        IReadOnlyDictionary<string, ReactionFlux> fluxes,
        IEnumerable<Tracer> tracers,
        IEnumerable<Fragment> measurements,
        SimulationOptions? options = null,
        CancellationToken cancellation = default)
    {
        options ??= new SimulationOptions();
        var feed = new Feed([.. tracers], options);
        var flows = new FlowNetwork(network, fluxes, options.CountsCopiesOnce);
        var balance = new MassBalance(flows, feed, options);
        var system = new EmuNetwork(flows, balance.Inputs, cancellation);
        var wanted = measurements.Select(fragment => (
            Fragment: fragment,
            Whole: system.Require(fragment.Template, fragment.Positions),
            Atoms: fragment.Positions.Select(position => system.Require(fragment.Template, [position])).ToList())).ToList();
        EmuSolver.Solve(system.Units, feed, cancellation);
        return new SteadyState(
            [.. wanted.Select(each => new Spectrum(each.Fragment, Report(each.Whole), [.. each.Atoms.Select(Enrichment)]))],
            [.. balance.Assumptions]);
    }

    private static double Enrichment(Emu atom) => atom.Masses.Skip(1).Sum();

    private static ImmutableArray<double> Report(Emu unit)
    {
        var last = Math.Max(unit.Positions.Length, Array.FindLastIndex(unit.Masses, share => share > 0));
        return [.. Enumerable.Range(0, last + 1).Select(shift => unit.Masses.ElementAtOrDefault(shift))];
    }
}
