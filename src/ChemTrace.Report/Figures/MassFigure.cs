using ChemTrace.Report.Drawing;

namespace ChemTrace.Report.Figures;

/// <summary>Draws mass distributions as bar charts on one scale, a panel for each measurement.</summary>
internal static class MassFigure
{
    private const double Pitch = 36;
    private const double BarWidth = 24;
    private const double PlotHeight = 120;
    private const double AxisWidth = 34;
    private const double Headroom = 16;
    private const double PageWidth = 900;

    /// <summary>Draws each measurement's shares of M+0, M+1 and so on, which are fractions of 1.</summary>
    public static Figure Draw(string title, IReadOnlyList<(string Name, IReadOnlyList<double> Shares)> measurements)
    {
        var highest = measurements.SelectMany(measurement => measurement.Shares).DefaultIfEmpty().Max();
        var top = Math.Clamp(Math.Ceiling(highest * 5) / 5, 0.2, 1);
        var panels = measurements.Select(measurement =>
            Shape.Column([Shape.BoldText(Svg.Shorten(measurement.Name, Card.MaxName), 12), Chart(measurement.Shares, top)], 2));
        return new Figure(
            title,
            Shape.Flow(panels, PageWidth, 28, 22, align: 0),
            [Figure.LegendNote("M+n: the percentage of molecules n mass units heavier than unlabeled.")]);
    }

    private static Shape Chart(IReadOnlyList<double> shares, double top)
    {
        var width = AxisWidth + (Pitch * shares.Count);
        var chart = Svg.Element("g");
        foreach (var level in (double[])[0, top / 2, top])
        {
            chart.Add(
                Svg.Path($"M{AxisWidth},{Svg.Number(Y(level))}H{Svg.Number(width)}", Svg.Set("stroke", level == 0 ? Svg.Ink : Svg.Shade)),
                Svg.Text(AxisWidth - 4, Y(level), $"{100 * level:0}%", 10, Svg.Set("text-anchor", "end"), Svg.Set("fill", Svg.Muted)));
        }

        foreach (var (mass, exact) in shares.Index())
        {
            var (x, share) = (AxisWidth + (Pitch * (mass + 0.5)), Math.Max(0, exact));
            chart.Add(
                Svg.Rectangle(x - (BarWidth / 2), Y(share), BarWidth, Y(0) - Y(share), Svg.Set("fill", Palette.BarColor)),
                Svg.CenteredText(x, Y(share) - 8, share switch { < 1e-12 => "0", < 5e-4 => "<0.1", _ => $"{100 * share:0.0}" }, 10),
                Svg.CenteredText(x, Y(0) + 11, $"M+{mass}", 10));
        }

        return new Shape(chart, width, Y(0) + 18);

        double Y(double share) => Headroom + (PlotHeight * (1 - (share / top)));
    }
}
