using System.Xml.Linq;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>
/// Cards and the reactions between them. Reactions with the same name and ends are drawn as one: as a named arrow if there is one educt
/// and one product, and otherwise as a junction.
/// </summary>
internal sealed class ReactionDiagram
{
    private const int MaxName = 28;

    /// <summary>With more cards, side compounds such as CO2 are drawn beside each reaction, as on a metabolic map.</summary>
    private const int MaxCardsWithoutCopies = 30;

    private const int UsesOfSideCompound = 5;

    private readonly Diagram _diagram = new();
    private readonly List<(Shape Shape, int Atoms)> _cards = [];
    private readonly OrderedDictionary<(string Name, string Ends), Bundle> _bundles = [];
    private readonly HashSet<int> _joined = [];
    private bool _hasCopies;

    public static Shape Label(string name, string suffix = "") =>
        Shape.CenteredText(Svg.Shorten(name, MaxName) + suffix, 10, Svg.Set("fill", Svg.Muted)).Padded(2, 0);

    /// <summary>Adds a card and gives its index.</summary>
    public int AddCard(Shape card, int atoms, bool isStart)
    {
        _cards.Add((card, atoms));
        return _diagram.Add(card, isStart);
    }

    /// <summary>Adds one use of a reaction. The cards are what it consumes and makes in the direction that it runs.</summary>
    public void AddReaction(string name, IEnumerable<int> from, IEnumerable<int> to, bool isReverse = false)
    {
        var bundle = new Bundle(name, [.. (isReverse ? to : from).Order()], [.. (isReverse ? from : to).Order()]);
        _bundles.TryAdd((name, bundle.Ends), bundle);
        bundle = _bundles[(name, bundle.Ends)];
        bundle.Forward += isReverse ? 0 : 1;
        bundle.Backward += isReverse ? 1 : 0;
    }

    /// <exception cref="FigureException">The diagram cannot be drawn.</exception>
    public Figure Draw(string title, IEnumerable<Shape> legend, CancellationToken token)
    {
        var sides = _bundles.Values.SelectMany(bundle => new[] { bundle.Educts, bundle.Products }).ToList();
        var uses = sides.SelectMany(side => side.Distinct()).CountBy(card => card).ToDictionary();
        var consumed = _bundles.Values.SelectMany(bundle => bundle.Educts).ToHashSet();
        _joined.UnionWith(sides.SelectMany(side => side.Where(card => !IsAside(card, side))));
        foreach (var bundle in _bundles.Values)
        {
            AddArrows(bundle, IsAside);
        }

        string?[] notes =
        [
            _bundles.Values.Any(bundle => bundle.Ways > 1) ? "(n): n hyperedges with the same ends." : null,
            _hasCopies ? "Side compounds are drawn again beside each reaction." : null,
        ];
        return new Figure(title, _diagram.Draw(token), legend.Concat(notes.OfType<string>().Select(Figure.LegendNote)));

        bool IsAside(int card, int[] side) => _cards.Count > MaxCardsWithoutCopies
            && (uses[card] >= UsesOfSideCompound
                ? side.Any(other => uses[other] < uses[card])
                : !consumed.Contains(card) && side.Any(other => _cards[other].Atoms > _cards[card].Atoms));
    }

    private static Shape? Times(int count) => count > 1 ? Label($"{count}×") : null;

    private void AddArrows(Bundle bundle, Func<int, int[], bool> isAside)
    {
        var label = Label(bundle.Name, bundle.Ways > 1 ? $" ({bundle.Ways})" : "");
        XAttribute[] tags = [Svg.Data("reaction", bundle.Name), Svg.Data("ends", bundle.Ends)];
        var arrow = new Arrow(0, 0) { HasHead = bundle.Forward > 0, HasTail = bundle.Backward > 0, Tags = tags };
        if (bundle is { Educts: [var educt], Products: [var product] })
        {
            _diagram.Add(arrow with { From = educt, To = product, Label = label });
            return;
        }

        var junction = _diagram.Add(label.Padded(3, 2).Boxed(8, Svg.Set("fill", Svg.Paper), Svg.Set("stroke", Svg.Muted)).With(tags));
        foreach (var (card, count) in bundle.Educts.CountBy(card => card))
        {
            _diagram.Add(arrow with { From = BoxOf(card, bundle.Educts), To = junction, Label = Times(count), HasHead = false });
        }

        foreach (var (card, count) in bundle.Products.CountBy(card => card))
        {
            _diagram.Add(arrow with { From = junction, To = BoxOf(card, bundle.Products), Label = Times(count), HasTail = false });
        }

        // A card that is only ever aside serves its first reaction itself, and so does not float alone.
        int BoxOf(int card, int[] side)
        {
            var isCopy = isAside(card, side) && !_joined.Add(card);
            _hasCopies |= isCopy;
            return isCopy ? _diagram.Add(_cards[card].Shape.With(tags)) : card;
        }
    }

    private sealed record Bundle(string Name, int[] Educts, int[] Products)
    {
        public string Ends { get; } = $"{string.Join(' ', Educts)} > {string.Join(' ', Products)}";

        public int Forward { get; set; }

        public int Backward { get; set; }

        public int Ways => Math.Max(Forward, Backward);
    }
}
