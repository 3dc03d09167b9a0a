using System.Xml.Linq;
using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>
/// Collects reactions between the boxes of a diagram, and draws those with the same name and ends as one. A reaction with one educt and
/// one product is a named arrow; any other is a junction.
/// </summary>
internal sealed class ReactionArrows
{
    private const int MaxName = 28;

    private readonly List<(string Name, int[] Educts, int[] Products, bool IsReverse)> _uses = [];

    public static Shape Label(string text) => Shape.CenteredText(text, 10, Svg.Set("fill", Svg.Muted)).Padded(2, 0);

    /// <summary>Adds one use of a reaction. The boxes are what it consumes and makes in the direction that it runs.</summary>
    public void Add(string name, IEnumerable<int> from, IEnumerable<int> to, bool isReverse = false) =>
        _uses.Add((name, [.. (isReverse ? to : from).Order()], [.. (isReverse ? from : to).Order()], isReverse));

    /// <summary>Whether <see cref="AddTo"/> drew several hyperedges as one, which the legend then has to explain.</summary>
    public bool HasMerged { get; private set; }

    public void AddTo(Diagram diagram)
    {
        foreach (var alike in _uses.GroupBy(use => (use.Name, Ends: $"{string.Join(' ', use.Educts)} > {string.Join(' ', use.Products)}")))
        {
            var (name, educts, products, _) = alike.First();
            var backward = alike.Count(use => use.IsReverse);
            var forward = alike.Count() - backward;
            var ways = Math.Max(forward, backward);
            var text = Svg.Shorten(name, MaxName) + (ways > 1 ? $" ({ways})" : "");
            HasMerged |= ways > 1;
            XAttribute[] tags = [Svg.Data("reaction", name), Svg.Data("ends", alike.Key.Ends)];
            if (educts.Length == 1 && products.Length == 1)
            {
                diagram.Add(new Arrow(educts[0], products[0]) { Label = Label(text), HasHead = forward > 0, HasTail = backward > 0, Tags = tags });
                continue;
            }

            var junction = diagram.Add(Label(text).Padded(3, 2).Boxed(8, Svg.Set("fill", Svg.Paper), Svg.Set("stroke", Svg.Muted)).With(tags));
            foreach (var (box, count) in educts.CountBy(box => box))
            {
                diagram.Add(new Arrow(box, junction) { Label = Times(count), HasHead = false, HasTail = backward > 0, Tags = tags });
            }

            foreach (var (box, count) in products.CountBy(box => box))
            {
                diagram.Add(new Arrow(junction, box) { Label = Times(count), HasHead = forward > 0, Tags = tags });
            }
        }
    }

    private static Shape? Times(int count) => count > 1 ? Label($"{count}×") : null;
}
