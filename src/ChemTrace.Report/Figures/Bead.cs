using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>How one origin looks. The text alone tells it from every other, for readers who cannot see the color.</summary>
internal sealed record Bead(string Text, string Fill, string Ink)
{
    public const double Diameter = 20;

    public static Bead Empty { get; } = new("", Svg.Paper, Svg.Ink);

    public Shape Draw() => new(
        Svg.Element(
            "g",
            Svg.Element(
                "circle",
                Svg.Set("cx", Diameter / 2),
                Svg.Set("cy", Diameter / 2),
                Svg.Set("r", (Diameter - 1) / 2),
                Svg.Set("fill", Fill),
                Svg.Set("stroke", Svg.Ink),
                Svg.Set("stroke-width", 0.8)),
            Text is "" ? null : Svg.CenteredText(Diameter / 2, Diameter / 2, Text, FontSize, Svg.Bold, Svg.Set("fill", Ink))),
        Diameter,
        Diameter);

    private double FontSize => Math.Min(11, (Diameter - 2) / TextWidth.Of(Text, 1, isBold: true));
}
