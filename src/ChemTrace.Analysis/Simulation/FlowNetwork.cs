using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>A network matched with its fluxes: what makes and uses each compound, and how fast.</summary>
internal sealed class FlowNetwork
{
    private const string DrainPrefix = "drain:";

    private readonly IReadOnlyDictionary<string, ReactionFlux> _fluxes;
    private readonly bool _countsCopiesOnce;

    // An unmapped flow of a compound that the same reaction maps only changes its coefficient, as in 2*B (abc).
    private readonly ILookup<(string ReactionId, Template Template), double> _corrections;

    /// <exception cref="InputException">A reaction has no flux, or one that it cannot carry.</exception>
    public FlowNetwork(Network network, IReadOnlyDictionary<string, ReactionFlux> fluxes, bool countsCopiesOnce)
    {
        var known = Ids(network);

        // Exchanges do not count, since a huge one is the usual way to say that a reaction is at equilibrium.
        Noise = ReactionFlux.Noise(fluxes.Where(flux => known.Contains(flux.Key)).Select(flux => flux.Value.Net));
        fluxes = fluxes.ToDictionary(flux => flux.Key, flux => flux.Value.Without(Noise));
        (Network, _fluxes, _countsCopiesOnce) = (network, fluxes, countsCopiesOnce);
        var others = fluxes.Keys.Except(known).Order(StringComparer.Ordinal).ToLookup(IsDrain);
        var open = PlainDrains(network).Except(fluxes.Keys).ToHashSet();
        Check([.. known.Except(fluxes.Keys).Except(open).Order(StringComparer.Ordinal)], others[false]);
        OpenlyDrained = [.. network.UnmappedFlows.Where(flow => open.Contains(flow.ReactionId)).Select(flow => flow.Template)];
        Ignored = [.. others[false].Where(id => fluxes[id] != default)];

        var mapped = network.ReactionsById.SelectMany(Coefficients).ToList();
        var unmapped = network.UnmappedFlows
            .Where(flow => !open.Contains(flow.ReactionId))
            .Concat(others[true].Select(id => new UnmappedFlow(id, network.Find(id[DrainPrefix.Length..].Trim()), -1)))
            .OrderBy(flow => flow.ReactionId, StringComparer.Ordinal)
            .ToList();
        var mappedPlaces = mapped.Select(Place).ToHashSet();
        _corrections = unmapped.ToLookup(Place, flow => flow.Coefficient);
        UnmappedInflows = unmapped.Where(flow => !mappedPlaces.Contains(Place(flow))).ToLookup(
            flow => flow.Template,
            flow => Math.Abs(flow.Coefficient) * Rate(flow.ReactionId, isReverse: flow.Coefficient < 0));
        Terms = mapped.Concat(unmapped)
            .GroupBy(Place, flow => flow.Coefficient)
            .Where(term => term.Sum() != 0)
            .ToLookup(term => term.Key.Template, term => new Term(term.Sum(), term.Key.ReactionId, fluxes[term.Key.ReactionId]));
        Inflows = network.ReactionsById
            .SelectMany(reaction => reaction.WrittenRules)
            .SelectMany(rule => rule.Products.Select((_, product) => InflowOf(rule, product)))
            .Where(inflow => inflow.Rate > 0)
            .ToLookup(inflow => inflow.Rule.Products[inflow.Product]);
    }

    public Network Network { get; }

    /// <summary>Fluxes up to this size were taken for zero.</summary>
    public double Noise { get; }

    /// <summary>The ids that carry flux and are no reaction of the network.</summary>
    public ImmutableArray<string> Ignored { get; }

    /// <summary>The compounds of the drains that have no flux, which take whatever is left over.</summary>
    public HashSet<Template> OpenlyDrained { get; }

    /// <summary>Each compound's row of the stoichiometric matrix.</summary>
    public ILookup<Template, Term> Terms { get; }

    /// <summary>The written maps that make each compound.</summary>
    public ILookup<Template, Inflow> Inflows { get; }

    /// <summary>The rates at which each compound is made outside any map, and so unlabeled.</summary>
    public ILookup<Template, double> UnmappedInflows { get; }

    /// <summary>The ids that can have a flux: those of the reactions, and of biomass and drains.</summary>
    public static HashSet<string> Ids(Network network) =>
        [.. network.Reactions.Select(reaction => reaction.Id), .. network.UnmappedFlows.Select(flow => flow.ReactionId)];

    public static bool IsDrain(string id) => id.StartsWith(DrainPrefix, StringComparison.Ordinal);

    /// <summary>The ids that only take compounds out of the network. Their fluxes change no labeling.</summary>
    private static IEnumerable<string> PlainDrains(Network network) => network.UnmappedFlows
        .GroupBy(flow => flow.ReactionId)
        .Where(flows => flows.All(flow => flow.Coefficient < 0))
        .Select(flows => flows.Key)
        .Except(network.Reactions.Select(reaction => reaction.Id));

    private static (string ReactionId, Template Template) Place(UnmappedFlow flow) => (flow.ReactionId, flow.Template);

    private static IEnumerable<UnmappedFlow> Coefficients(Reaction reaction) =>
        reaction.Educts.Select(template => new UnmappedFlow(reaction.Id, template, -1))
            .Concat(reaction.Products.Select(template => new UnmappedFlow(reaction.Id, template, 1)));

    private double Rate(string id, bool isReverse) => isReverse ? _fluxes[id].Backward : _fluxes[id].Forward;

    private Inflow InflowOf(SlotRule rule, int product)
    {
        var (reaction, template) = (rule.Reaction, rule.Products[product]);
        var copies = rule.Products.Count(template.Equals);
        var made = (_countsCopiesOnce ? 1 : copies) + ((rule.IsReverse ? -1 : 1) * _corrections[(reaction.Id, template)].Sum());
        return new Inflow(rule, product, Rate(reaction.Id, rule.IsReverse) * made / copies / reaction.WrittenMaps.Length);
    }

    private void Check(List<string> missing, IEnumerable<string> spare)
    {
        if (missing.Count > 0)
        {
            var nearest = NameLookup.Nearest(missing[0], spare);
            throw new InputException($"no flux is given for {Listing.Some(missing)}; write 0 for a reaction that is off"
                + (nearest.Count > 0 ? $". The fluxes of {NameLookup.Quote(nearest)} fit no reaction" : ""));
        }

        foreach (var (id, flux) in _fluxes.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            if (!(flux.Forward >= 0 && flux.Backward >= 0 && double.IsFinite(flux.Forward + flux.Backward)))
            {
                throw new InputException($"the forward and backward fluxes of {id} must be finite and not negative");
            }
        }

        if (Network.ReactionsById.FirstOrDefault(reaction => !reaction.IsReversible && _fluxes[reaction.Id].Backward > 0) is { } oneWay)
        {
            throw new InputException($"reaction {oneWay.Id} runs one way, but has a backward flux of {_fluxes[oneWay.Id].Backward:G6}; "
                + "write it with <-> or correct the flux");
        }
    }

    /// <summary>A reaction's coefficient for one compound, negative for an educt, and its flux.</summary>
    public readonly record struct Term(double Coefficient, string ReactionId, ReactionFlux Flux)
    {
        /// <summary>The net rate at which the reaction makes the compound.</summary>
        public double Gain => Coefficient * Flux.Net;
    }

    /// <summary>One product of a rule, and the rate at which the rule makes it.</summary>
    public readonly record struct Inflow(SlotRule Rule, int Product, double Rate);
}
