using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>A network matched with its fluxes: what makes and uses each compound, and how fast.</summary>
internal sealed class FlowNetwork
{
    private const string DrainPrefix = "drain:";

    /// <exception cref="InputException">A reaction has no flux, or one that it cannot carry.</exception>
    public FlowNetwork(Network network, IReadOnlyDictionary<string, ReactionFlux> fluxes)
    {
        Network = network;
        var known = network.Reactions.Select(reaction => reaction.Id).Concat(network.UnmappedFlows.Select(flow => flow.ReactionId)).ToHashSet();
        var others = fluxes.Keys.Where(id => !known.Contains(id)).Order(StringComparer.Ordinal).ToLookup(IsDrain);
        Check(network, fluxes, [.. known.Where(id => !fluxes.ContainsKey(id)).Order(StringComparer.Ordinal)], others[false]);
        Ignored = [.. others[false].Where(id => fluxes[id] != default)];

        var unmapped = network.UnmappedFlows
            .Concat(others[true].Select(id => new UnmappedFlow(id, network.Find(id[DrainPrefix.Length..].Trim()), -1)))
            .OrderBy(flow => flow.ReactionId, StringComparer.Ordinal)
            .ToList();
        var mapped = network.Reactions.SelectMany(each => each.Educts.Concat(each.Products).Select(template => (each.Id, template))).ToHashSet();
        var corrections = unmapped.ToLookup(flow => (flow.ReactionId, flow.Template), flow => flow.Coefficient);
        UnmappedInflows = unmapped.Where(flow => !mapped.Contains((flow.ReactionId, flow.Template))).ToLookup(
            flow => flow.Template,
            flow => Math.Abs(flow.Coefficient) * (flow.Coefficient > 0 ? fluxes[flow.ReactionId].Forward : fluxes[flow.ReactionId].Backward));
        Terms = network.ReactionsById
            .SelectMany(reaction => reaction.Educts.Select(template => new UnmappedFlow(reaction.Id, template, -1))
                .Concat(reaction.Products.Select(template => new UnmappedFlow(reaction.Id, template, 1))))
            .Concat(unmapped)
            .GroupBy(flow => (flow.Template, flow.ReactionId), flow => flow.Coefficient)
            .Where(term => term.Sum() != 0)
            .ToLookup(term => term.Key.Template, term => new Term(term.Key.ReactionId, term.Sum(), fluxes[term.Key.ReactionId]));
        Inflows = network.ReactionsById
            .SelectMany(reaction => reaction.WrittenRules)
            .SelectMany(rule => rule.Products.Select((template, product) =>
                new Inflow(rule, product, Rate(rule, fluxes[rule.Reaction.Id]) * Yield(rule, template, corrections[(rule.Reaction.Id, template)].Sum()))))
            .Where(inflow => inflow.Rate > 0)
            .ToLookup(inflow => inflow.Rule.Products[inflow.Product]);
    }

    public Network Network { get; }

    /// <summary>The ids that carry flux and are no reaction of the network.</summary>
    public ImmutableArray<string> Ignored { get; }

    /// <summary>Each compound's row of the stoichiometric matrix.</summary>
    public ILookup<Template, Term> Terms { get; }

    /// <summary>The written maps that make each compound.</summary>
    public ILookup<Template, Inflow> Inflows { get; }

    /// <summary>The rates at which each compound is made outside any map, and so unlabeled.</summary>
    public ILookup<Template, double> UnmappedInflows { get; }

    private static bool IsDrain(string id) => id.StartsWith(DrainPrefix, StringComparison.Ordinal);

    private static double Rate(SlotRule rule, ReactionFlux flux) => (rule.IsReverse ? flux.Backward : flux.Forward) / rule.Reaction.WrittenMaps.Length;

    /// <summary>An unmapped flow of a compound that the same reaction maps changes its coefficient, as in <c>2*B (abc)</c>.</summary>
    private static double Yield(SlotRule rule, Template product, double correction) =>
        1 + ((rule.IsReverse ? -correction : correction) / rule.Products.Count(product.Equals));

    private static void Check(Network network, IReadOnlyDictionary<string, ReactionFlux> fluxes, List<string> missing, IEnumerable<string> spare)
    {
        if (missing.Count > 0)
        {
            var nearest = NameLookup.Nearest(missing[0], spare);
            throw new InputException($"no flux is given for {Listing.Some(missing)}; write 0 for a reaction that is off"
                + (nearest.Count > 0 ? $". The fluxes of {NameLookup.Quote(nearest)} fit no reaction" : ""));
        }

        foreach (var (id, flux) in fluxes.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            if (!(flux.Forward >= 0 && flux.Backward >= 0 && double.IsFinite(flux.Forward + flux.Backward)))
            {
                throw new InputException($"the forward and backward fluxes of {id} must be finite and not negative");
            }
        }

        if (network.ReactionsById.FirstOrDefault(reaction => !reaction.IsReversible && fluxes[reaction.Id].Backward > 0) is { } oneWay)
        {
            throw new InputException($"reaction {oneWay.Id} runs one way, but has a backward flux of {fluxes[oneWay.Id].Backward:G6}; "
                + "write it with <-> or correct the flux");
        }
    }

    /// <summary>A reaction's coefficient for one compound, negative for an educt, and its flux.</summary>
    public readonly record struct Term(string ReactionId, double Coefficient, ReactionFlux Flux)
    {
        /// <summary>The net rate at which the reaction makes the compound.</summary>
        public double Gain => Coefficient * Flux.Net;
    }

    /// <summary>One product of a rule, and the rate at which the rule makes it.</summary>
    public readonly record struct Inflow(SlotRule Rule, int Product, double Rate);
}
