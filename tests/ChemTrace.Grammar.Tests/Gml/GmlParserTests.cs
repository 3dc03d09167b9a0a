using ChemTrace.Core;
using ChemTrace.Grammar.Gml;

namespace ChemTrace.Grammar.Tests.Gml;

public class GmlParserTests
{
    [Test]
    public void Parse_CommentsAndTightBrackets_GivesEntriesWithLines()
    {
        var edge = GmlParser.Parse("# first\r\ngraph[ # second\r\n edge[label \"#\" weight -1.5e2 source -3]]", "f")
            .Single().Required("edge");

        Assert.That(edge.Location, Is.EqualTo(new SourceLocation("f", 3)));
        Assert.That(edge.Entries.Select(entry => entry.Value), Is.EqualTo(new object[] { "#", -150.0, -3 }));
    }

    [Test]
    public void Parse_Escapes_KeepsUnknownOnes() =>
        Assert.That(GmlParser.Parse("""a "\"\t\\\n" """, "f").Single().Text, Is.EqualTo("\"\t\\\\n"));

    [TestCase("graph [\n node [ id 1\n", "closes 'node' of line 2", 3)]
    [TestCase("graph [\n label \"a\n\" ]", "closing quote", 2)]
    [TestCase("graph [ id ]", "'id' needs a value", 1)]
    [TestCase("graph [ ]\n]", "expected a key", 2)]
    public void Parse_BadSyntax_NamesCauseAndLine(string text, string cause, int line)
    {
        var error = Assert.Throws<InputException>(() => GmlParser.Parse(text, "f"))!;

        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Location, Is.EqualTo(new SourceLocation("f", line)));
    }

    [Test]
    public void Parse_DeepNesting_IsRefused() => Assert.That(
        () => GmlParser.Parse(string.Concat(Enumerable.Repeat("a[", 1_000_000)), "f"),
        Throws.TypeOf<InputException>().With.Message.Contains("32 deep"));
}
