using ChemTrace.Core;

namespace ChemTrace.Formats.Cutting;

/// <summary>
/// The moves of single atoms between positions. Following atoms and not compounds keeps a route from jumping between two molecules that
/// only meet in a reaction.
/// </summary>
internal sealed class AtomRoutes
{
    private readonly List<Reaction> _reactions;
    private readonly List<Move> _moves = [];

    public AtomRoutes(List<Reaction> reactions)
    {
        _reactions = reactions;
        var places = reactions.SelectMany(reaction => reaction.Educts.Concat(reaction.Products))
            .Distinct().ToDictionary(template => template, Places);
        foreach (var rule in reactions.SelectMany(reaction => reaction.WrittenRules))
        {
            Place[] from = [.. rule.Educts.SelectMany(educt => places[educt])];
            _moves.AddRange(rule.Products.SelectMany(product => places[product]).Zip(rule.Map.Sources)
                .Where(slot => slot.Second != AtomMap.NoSource && from[slot.Second] != slot.First)
                .Select(slot => new Move(from[slot.Second], slot.First, rule.Reaction)));
        }
    }

    /// <summary>
    /// The reactions on routes of at most so many steps from a substrate to a product. An empty list stands for any compound.
    /// </summary>
    /// <exception cref="InputException">A substrate or a product is on no route.</exception>
    public List<Reaction> Connecting(List<Template> substrates, List<Template> products, int maxSteps)
    {
        // A flux tool can only feed a compound that no reaction makes, so no route returns to a substrate.
        var fed = substrates.Except(products).ToHashSet();
        var moves = _moves.FindAll(move => !fed.Contains(move.To.Template));
        var before = Distances(substrates, moves.ToLookup(move => move.From, move => move.To));
        var after = Distances(products, moves.ToLookup(move => move.To, move => move.From));
        moves.RemoveAll(move => before(move.From) + 1L + after(move.To) > maxSteps);
        if (substrates.Count > 0 && products.Count > 0)
        {
            DropDeadEnds(moves, [.. substrates, .. products]);
        }

        var (starts, ends) = (moves.Select(move => move.From.Template).ToHashSet(), moves.Select(move => move.To.Template).ToHashSet());
        var within = maxSteps < int.MaxValue ? $" within {maxSteps} steps" : "";
        if (products.Find(product => !ends.Contains(product)) is { } unreached)
        {
            throw new InputException($"no atom{(substrates.Count > 0 ? " of the substrates" : "")} reaches {unreached}{within}");
        }

        return substrates.Find(substrate => !starts.Contains(substrate)) is { } stuck
            ? throw new InputException($"no atom of {stuck} reaches {(products.Count > 0 ? "the products" : "another compound")}{within}")
            : _reactions.FindAll(moves.Select(move => move.Reaction).ToHashSet().Contains);
    }

    /// <summary>Positions that a symmetry exchanges are one place.</summary>
    private static Place[] Places(Template template)
    {
        var places = new Place[template.Size];
        foreach (var orbit in template.Symmetry.Orbits())
        {
            Array.ForEach(orbit, position => places[position] = new Place(template, orbit[0]));
        }

        return places;
    }

    /// <summary>An atom that enters a compound and leaves it by the same reaction is back where it was, if it has no other way.</summary>
    private static void DropDeadEnds(List<Move> moves, HashSet<Template> ends)
    {
        HashSet<Template> dead;
        do
        {
            dead = [.. moves.SelectMany(move => new[] { (move.From.Template, move.Reaction), (move.To.Template, move.Reaction) })
                .Distinct()
                .GroupBy(use => use.Template, use => use.Reaction)
                .Where(uses => !ends.Contains(uses.Key) && uses.ToList() is [var only] && HasOneWayThrough(only, uses.Key))
                .Select(uses => uses.Key)];
        }
        while (moves.RemoveAll(move => dead.Contains(move.From.Template) || dead.Contains(move.To.Template)) > 0);
    }

    private static bool HasOneWayThrough(Reaction reaction, Template template) =>
        template.Symmetry.IsTrivial && reaction.WrittenMaps.Length == 1
            && reaction.Educts.Concat(reaction.Products).Count(template.Equals) == 1;

    /// <summary>The fewest moves between a place and any of <paramref name="ends"/>.</summary>
    private static Func<Place, int> Distances(List<Template> ends, ILookup<Place, Place> next)
    {
        if (ends.Count == 0)
        {
            return _ => 0;
        }

        var distances = ends.SelectMany(Places).Distinct().ToDictionary(place => place, _ => 0);
        var pending = new Queue<Place>(distances.Keys);
        while (pending.TryDequeue(out var place))
        {
            foreach (var far in next[place].Where(far => distances.TryAdd(far, distances[place] + 1)))
            {
                pending.Enqueue(far);
            }
        }

        return place => distances.GetValueOrDefault(place, int.MaxValue);
    }

    private readonly record struct Place(Template Template, int Position);

    private readonly record struct Move(Place From, Place To, Reaction Reaction);
}
