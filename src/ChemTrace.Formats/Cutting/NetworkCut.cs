using ChemTrace.Core;

namespace ChemTrace.Formats.Cutting;

/// <summary>
/// Cuts a network down to a model of a size that flux tools take. Reactions are chosen first, then cofactors are left out, and then
/// routes are searched, so that none leads through a cofactor. The default keeps everything.
/// </summary>
public sealed record NetworkCut
{
    /// <summary>The ids of the reactions to keep; if there are none, all are kept.</summary>
    public ImmutableArray<string> Reactions { get; init; } = [];

    /// <summary>The ids of reactions to leave out.</summary>
    public ImmutableArray<string> WithoutReactions { get; init; } = [];

    /// <summary>Compounds to leave out of every reaction. Atoms that go to them are lost, and those that come from them are unlabeled.</summary>
    public ImmutableArray<string> WithoutCompounds { get; init; } = [];

    /// <summary>Whether to leave out coenzyme A, free and in its esters, which keep their acyl part. It is found by structure.</summary>
    public bool WithoutCoA { get; init; }

    /// <summary>Reactions that still have more traced atoms than this, those without a partner included, are left out.</summary>
    public int? MaxAtoms { get; init; }

    /// <summary>If there are any, only reactions that move atoms of these compounds are kept.</summary>
    public ImmutableArray<string> Substrates { get; init; } = [];

    /// <summary>If there are any, only reactions that move atoms toward these compounds are kept.</summary>
    public ImmutableArray<string> Products { get; init; } = [];

    /// <summary>The most reactions on an atom's route from a substrate to a product.</summary>
    public int? MaxSteps { get; init; }

    /// <summary>The smaller network. Its compounds keep their names, and their remaining positions their order.</summary>
    /// <exception cref="InputException">A name or an id is unknown, a substrate or product is not connected, or nothing is left.</exception>
    public Network Apply(Network network)
    {
        var trimming = new Trimming([.. WithoutCompounds.Select(network.Find)], WithoutCoA ? CoenzymeA.Positions : _ => []);
        if (WithoutCoA && !network.Templates.Any(template => CoenzymeA.Positions(template).Count > 0))
        {
            throw new InputException("no compound has traced atoms of coenzyme A; it is found by structure, which letter notation lacks");
        }

        Template End(string name) => trimming.Apply(network.Find(name)) ?? throw new InputException($"{name} is left out, so no route can end at it");
        var isChosen = ChooseIds(network);
        var reactions = network.Reactions.Where(reaction => isChosen(reaction.Id)).Select(trimming.Apply).OfType<Reaction>()
            .Where(reaction => CountAtoms(reaction) <= (MaxAtoms ?? int.MaxValue))
            .ToList();
        var dropped = network.Reactions.Select(reaction => reaction.Id).Except(reactions.Select(reaction => reaction.Id)).ToHashSet();
        Func<string, bool> keepsFlows = id => isChosen(id) && !dropped.Contains(id);
        if (!Substrates.IsEmpty || !Products.IsEmpty)
        {
            reactions = new AtomRoutes(reactions).Connecting([.. Substrates.Select(End)], [.. Products.Select(End)], MaxSteps ?? int.MaxValue);
            keepsFlows = reactions.Select(reaction => reaction.Id).ToHashSet().Contains;
        }

        if (reactions.Count == 0)
        {
            throw new InputException("no reaction with traced atoms is left after the cut");
        }

        var kept = reactions.SelectMany(reaction => reaction.Educts.Concat(reaction.Products)).ToHashSet();
        var names = kept.Select(template => template.Name).Concat(reactions.Select(reaction => reaction.Id)).ToHashSet();
        return new Network(reactions)
        {
            Notes = [.. network.Notes.Where(note => names.Contains(note.Id))],
            UnmappedFlows =
            [
                .. network.UnmappedFlows.Where(flow => keepsFlows(flow.ReactionId) && trimming.Apply(flow.Template) is { } rest && kept.Contains(rest))
                    .Select(flow => flow with { Template = trimming.Apply(flow.Template)! }),
            ],
        };
    }

    private static int CountAtoms(Reaction reaction) =>
        reaction.EductSide.Size + reaction.WrittenMaps.Max(map => map.Sources.Count(source => source == AtomMap.NoSource));

    private Func<string, bool> ChooseIds(Network network)
    {
        var known = network.Reactions.Select(reaction => reaction.Id).Concat(network.UnmappedFlows.Select(flow => flow.ReactionId)).ToHashSet();
        if (Reactions.Concat(WithoutReactions).Where(id => !known.Contains(id)).ToList() is [var first, ..] unknown)
        {
            throw new InputException(
                $"no reaction with traced compounds has the id {NameLookup.Quote(unknown)}; "
                + $"the nearest to '{first}' are {NameLookup.Quote(NameLookup.Nearest(first, known))}");
        }

        return (Reactions.IsEmpty ? known.AsEnumerable() : Reactions).Except(WithoutReactions).ToHashSet().Contains;
    }
}
