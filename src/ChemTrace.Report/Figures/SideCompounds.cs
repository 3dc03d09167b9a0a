using ChemTrace.Core;

namespace ChemTrace.Report.Figures;

/// <summary>
/// Chooses where a card is drawn again beside a reaction, as CO2 is on a metabolic map. What is connected stays connected in the drawing.
/// </summary>
internal static class SideCompounds
{
    private const int MaxCardsWithoutCopies = 30;
    private const int UsesOfSideCompound = 5;
    private const int ReactionsOfCarrier = 3;

    /// <summary>A cofactor has company in nearly every reaction, whereas a hub such as pyruvate is often a whole side by itself.</summary>
    private const int UsesForEachLoneUse = 10;

    /// <summary>Gives the ends of reactions that get a copy of their card. Background is what is unlabeled from the start.</summary>
    public static HashSet<(Bundle Reaction, int Card, bool IsProduct)> Copies(
        IReadOnlyList<(int Atoms, bool IsBackground)> cards, IReadOnlyList<Bundle> reactions)
    {
        if (cards.Count <= MaxCardsWithoutCopies)
        {
            return [];
        }

        var ends = reactions.SelectMany((reaction, index) => EndsOf(reaction, cards.Count + index)).ToList();
        var uses = ends.ToLookup(end => end.Card);
        var carriers = Carriers(ends, card => cards[card].Atoms);
        var aside = ends.ToLookup(end => carriers.Contains(end) || IsAside(end));
        var parts = new DisjointSets(cards.Count + reactions.Count);
        foreach (var end in aside[false])
        {
            parts.Union(end.Card, end.Junction);
        }

        // An end that alone joins two parts keeps the card itself.
        return [.. aside[true].Where(end => !parts.Union(end.Card, end.Junction)).Select(end => (end.Reaction, end.Card, end.IsProduct))];

        bool IsAside(End end) => Uses(end.Card) < UsesOfSideCompound
            ? !uses[end.Card].Any(use => use.IsConsumed) && end.Others.Any(other => cards[other].Atoms > cards[end.Card].Atoms)
            : end.Others.Any(other => (cards[end.Card].IsBackground && !cards[other].IsBackground)
                || (IsCofactor(end.Card) && (!IsCofactor(other) || Uses(other) < Uses(end.Card))));

        bool IsCofactor(int card) => Uses(card) >= UsesOfSideCompound
            && (cards[card].Atoms == 1 || UsesForEachLoneUse * uses[card].Count(end => !end.Others.Any()) <= Uses(card));

        int Uses(int card) => uses[card].Count();
    }

    /// <summary>The ends where a card keeps turning into another of its size in passing, as glutamate does in transaminations.</summary>
    private static HashSet<End> Carriers(List<End> ends, Func<int, int> atomsOf)
    {
        var accompanied = ends.Where(end => end.Others.Any()).ToList();
        var pairs = accompanied
            .Join(accompanied, Kind, Kind, (end, partner) => (End: end, Partner: partner))
            .Where(pair => pair.End.IsProduct != pair.Partner.IsProduct)
            .GroupBy(pair => (pair.End.Card, pair.Partner.Card), pair => pair.End);
        return [.. pairs.Where(pair => pair.DistinctBy(end => end.Reaction.Name).Count() >= ReactionsOfCarrier).SelectMany(pair => pair)];

        (int, int) Kind(End end) => (end.Junction, atomsOf(end.Card));
    }

    private static IEnumerable<End> EndsOf(Bundle reaction, int junction) => reaction.Educts.Distinct()
        .Select(card => new End(reaction, junction, card, IsProduct: false))
        .Concat(reaction.Products.Distinct().Select(card => new End(reaction, junction, card, IsProduct: true)));

    private sealed record End(Bundle Reaction, int Junction, int Card, bool IsProduct)
    {
        public IEnumerable<int> Others => (IsProduct ? Reaction.Products : Reaction.Educts).Where(other => other != Card);

        public bool IsConsumed => (IsProduct ? Reaction.Backward : Reaction.Forward) > 0;
    }
}
