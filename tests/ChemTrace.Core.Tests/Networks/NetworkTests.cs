namespace ChemTrace.Core.Tests;

public class NetworkTests
{
    private static readonly Network Cell = new([], [
        new Template("pyr[c]", 3) { Synonyms = ["pyruvate[c]"] },
        new Template("pyr[m]", 3) { Synonyms = ["pyruvate[m]"] },
        new Template("D-glucose", 6) { Synonyms = ["glucose", "Glc"] },
        new Template("CO", 1),
        new Template("Co", 1),
        new Template("cit[m]", 6) { Synonyms = ["citrate[m]"] }]);

    [TestCase("Co", "Co")]
    [TestCase("d-glucose", "D-glucose")]
    [TestCase("GLC", "D-glucose")]
    [TestCase("pyruvate[m]", "pyr[m]")]
    [TestCase("citrate", "cit[m]")]
    public void Find_ByAnyFittingName_GivesTheTemplate(string typed, string name) => Assert.That(Cell.Find(typed).Name, Is.EqualTo(name));

    [TestCase("pyruvate", "fits several compounds; name one of: 'pyr[c]', 'pyr[m]'")]
    [TestCase("glucse", "unknown compound 'glucse'; the nearest names are 'D-glucose'")]
    public void Find_WithoutOneFit_NamesTheCandidates(string typed, string message) =>
        Assert.That(() => Cell.Find(typed), Throws.TypeOf<InputException>().With.Message.Contains(message));

    [Test]
    public void Constructor_WithTwoTemplatesOfOneName_Throws() =>
        Assert.That(() => new Network([], [new("A", 1), new("A", 2)]), Throws.ArgumentException.With.Message.Contains("named A"));

    [TestCase(0, 0)]
    [TestCase(0, 2)]
    [TestCase(0)]
    public void Reaction_WithAMapThatDoesNotFit_Throws(params int[] sources) =>
        Assert.That(() => new Reaction("r", [new("A", 2)], [new("B", 2)], [new(sources)]),
            Throws.ArgumentException.With.Message.Contains("Reaction r"));

    [TestCase(Background.All, "feed middle end outside")]
    [TestCase(Background.Inputs, "feed outside")]
    [TestCase(Background.None, "")]
    public void ConfigurationOf_WithABackground_AddsTheseUnlabeled(Background background, string names)
    {
        Template feed = new("feed", 1), middle = new("middle", 1), end = new("end", 1);
        Template outside = new("outside", 1), tracer = new("tracer", 1);
        Reaction Step(Template from, Template to, bool both = false) =>
            new($"{from}-{to}", [from], [to], [new([0])]) { IsReversible = both };
        var network = new Network([Step(feed, middle), Step(tracer, middle), Step(end, middle, both: true), Step(outside, outside)]);

        var start = Configuration.Of(network, [Instance.Identity(tracer)], background);

        Assert.That(start.Instances.Skip(1).Select(instance => instance.Template.Name),
            Is.EquivalentTo(names.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
    }
}
