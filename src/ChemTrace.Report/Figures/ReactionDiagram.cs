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

    private readonly Diagram _diagram = new();
    private readonly List<(Shape Shape, int Atoms, bool IsBackground)> _cards = [];
    private readonly OrderedDictionary<(string Name, string Ends), Bundle> _bundles = [];

    public static Shape Label(string name, string suffix = "") =>
        Shape.CenteredText(Svg.Shorten(name, MaxName) + suffix, 10, Svg.Set("fill", Svg.Muted)).Padded(2, 0);

    /// <summary>Adds a card and gives its index.</summary>
    public int AddCard(Shape card, int atoms, bool isStart, bool isBackground = false)
    {
        _cards.Add((card, atoms, isBackground));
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
        var bundles = _bundles.Values;
        var copies = SideCompounds.Copies(_cards.ConvertAll(card => (card.Atoms, card.IsBackground)), bundles);
        foreach (var bundle in bundles)
        {
            AddArrows(bundle, (card, isProduct) => copies.Contains((bundle, card, isProduct)));
        }

        Shape?[] notes =
        [
            bundles.Any(bundle => bundle.IsTwoWayJunction) ? Figure.LegendEntry(HollowArrow(), "educt of a reversible reaction") : null,
            bundles.Any(bundle => bundle.Ways > 1) ? Figure.LegendNote("(n): n hyperedges with the same ends.") : null,
            copies.Count > 0 ? Figure.LegendNote("Side compounds are drawn again beside each reaction.") : null,
        ];
        return new Figure(title, _diagram.Draw(token), legend.Concat(notes.OfType<Shape>()));
    }

    private static Shape? Times(int count) => count > 1 ? Label($"{count}×") : null;

    private static Shape HollowArrow() => new(Svg.Path("M0,4H16M24,4L16,0.6V7.4Z", Svg.Hollow), 25, 8);

    private void AddArrows(Bundle bundle, Func<int, bool, bool> isCopy)
    {
        var label = Label(bundle.Name, bundle.Ways > 1 ? $" ({bundle.Ways})" : "");
        XAttribute[] tags = [Svg.Data("reaction", bundle.Name), Svg.Data("ends", bundle.Ends)];
        var arrow = new Arrow(0, 0)
        {
            HasHead = bundle.Forward > 0,
            HasTail = bundle.Backward > 0,
            IsTailHollow = bundle.IsTwoWayJunction,
            Tags = tags,
        };
        if (!bundle.IsJunction)
        {
            _diagram.Add(arrow with { From = bundle.Educts[0], To = bundle.Products[0], Label = label });
            return;
        }

        var junction = _diagram.Add(label.Padded(3, 2).Boxed(8, Svg.Set("fill", Svg.Paper), Svg.Set("stroke", Svg.Muted)).With(tags));
        foreach (var (card, count) in bundle.Educts.CountBy(card => card))
        {
            _diagram.Add(arrow with { From = BoxOf(card, isProduct: false), To = junction, Label = Times(count), HasHead = false });
        }

        foreach (var (card, count) in bundle.Products.CountBy(card => card))
        {
            _diagram.Add(arrow with { From = junction, To = BoxOf(card, isProduct: true), Label = Times(count), HasTail = false });
        }

        int BoxOf(int card, bool isProduct) => isCopy(card, isProduct) ? _diagram.Add(_cards[card].Shape.With(tags)) : card;
    }
}
