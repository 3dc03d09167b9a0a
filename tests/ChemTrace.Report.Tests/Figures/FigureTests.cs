using System.Xml.Linq;
using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;
using ChemTrace.Report.Drawing;
using ChemTrace.Report.Figures;

namespace ChemTrace.Report.Tests.Figures;

public sealed class FigureTests
{
    [Test]
    public void Draw_Formaldehyde_HasACardForEachInstanceAndIsRepeatable()
    {
        var result = Run(NetworkReader.Read(Repository.File("data/formaldehyde.txt")));
        var svg = Hypergraph(result).Text;

        Assert.That(Values(svg, "data-pattern"), Is.EquivalentTo(result.Instances.Select(instance => instance.Pattern)));
        Assert.That(Texts(svg), Is.SupersetOf(new[] { "dimerize", "2×", "enolize (2)", "from this position of formaldehyde" }));
        Assert.That(Hypergraph(result).Text, Is.EqualTo(svg));
    }

    [Test]
    public void Draw_RandomNetworks_LaysEachOut()
    {
        var (random, drawn) = (new Random(5), 0);
        for (var trial = 0; trial < 40; trial++)
        {
            var network = RandomNetworks.Create(random);
            var result = Saturation.Run(network, RandomNetworks.Start(random, network));
            var svg = NetworkFigure.Draw(network, result.Start, new Palette(result.Start.Instances), default).Text;
            svg += result.InstanceCount + result.HyperedgeCount < 30 ? Hypergraph(result).Text : "";

            Assert.That(svg, Does.Not.Contain("NaN").And.Not.Contain("Infinity"));
            drawn += svg.Split("<svg").Length - 1;
        }

        Assert.That(drawn, Is.GreaterThan(45));
    }

    [Test]
    public void Draw_NameWithMarkup_StaysText()
    {
        const string Name = "<script>&amp;\"]]>\u0001";
        var (educt, product) = (new Template(Name, 1), new Template("B", 1));
        var svg = Hypergraph(Run(new Network([new Reaction("</text>", [educt], [product], [new AtomMap([0])])]))).Text;

        Assert.That(Texts(svg), Is.SupersetOf(new[] { Name.Replace('\u0001', '\uFFFD'), "</text>" }));
    }

    [Test]
    public void Draw_TooManyCompounds_Refuses()
    {
        var result = Run(NetworkReader.Parse(
            string.Concat(Enumerable.Range(0, Diagram.MaxBoxes).Select(i => $"r{i}: c{i} (a) -> c{i + 1} (a)\n"))));

        Assert.That(() => Hypergraph(result), Throws.TypeOf<FigureException>().With.Message.Contains("too large"));
    }

    [TestCase("abc", "bcx", 8, false)]
    [TestCase("abcde", "bcdex", 32, true)]
    public void Draw_Target_FramesComponentsOnlyWhereEdgesAreMany(string before, string after, int patterns, bool isCondensed)
    {
        var network = NetworkReader.Parse($"shift: A ({before}) + X (x) -> A ({after}) + Y (a)");
        var result = Saturation.Run(network, Labeling.Configure(network, ["[13C]X"], ["X"], Background.All));
        var target = TargetGraph.Of(result, network.Find("A"));
        var svg = TargetFigure.Draw(
            target, target.FindEdges(100, default), result.Start, new Palette(result.Start.Instances), default).Text;

        Assert.That(Values(svg, "data-pattern").Count(), Is.EqualTo(patterns));
        Assert.That(Values(svg, "data-box").Count(), Is.EqualTo(isCondensed ? 1 : patterns));
        Assert.That(Texts(svg), Does.Contain("steady"));
    }

    [Test]
    public void Draw_DerivationThatGivesAnEductBack_HasNoCycle()
    {
        var network = NetworkReader.Parse("fix: A (a) + CO2 (b) -> B (ab)\nrelease: B (ab) -> C (a) + CO2 (b)");
        var result = Saturation.Run(network, Labeling.Configure(network, ["A"], ["CO2"], Background.None));
        var svg = DerivationFigure.Draw("Title", [.. result.Hyperedges], result[network.Find("C")][0]).Text;

        Assert.That(Values(svg, "data-ends").Distinct(), Is.EquivalentTo(new[] { "0 1 > 2", "2 > 3" }));
    }

    [Test]
    public void Draw_Masses_WritesEachShare() => Assert.That(
        Texts(MassFigure.Draw("F", [("F", [0.0001, 0.8008, 0.1991, 0])]).Text),
            Is.SupersetOf(new[] { "<0.1", "80.1", "19.9", "0", "M+3" }));

    [Test]
    public void Palette_ManyOrigins_AreToldApartByTextAlone()
    {
        var palette = new Palette(Enumerable.Range(0, 60).Select(i => Instance.Identity(new Template($"c{i}", 12))));

        Assert.That(palette.Origins.Select(origin => palette[origin].Text), Is.Unique);
    }

    private static Saturation Run(Network network) => Saturation.Run(network, Configuration.Identity(network));

    private static Figure Hypergraph(Saturation result) =>
        HypergraphFigure.Draw("Title", InstanceHypergraph.Of(result), new Palette(result.Start.Instances), default);

    private static IEnumerable<string> Values(string svg, string attribute) =>
        XElement.Parse(svg).Descendants().Attributes(attribute).Select(value => value.Value);

    private static IEnumerable<string> Texts(string svg) =>
        XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value);
}
