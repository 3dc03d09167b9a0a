namespace ChemTrace.Grammar.Tests.Dfs;

public class RuleDfsTests
{
    [Test]
    public void ReadLines_NamesAndComments_GivesOneRuleALine() => Assert.That(
        GraphGrammar.Parse("# two rules\nR1: first: [C]1:[C]2>>[C]1[C]2\n\n[A]>>\n").RuleNames, Is.EqualTo(new[] { "R1: first", "rule" }));

    [Test]
    public void ReadLines_NumberedNode_IsRelabeledInPlace() => GraphGrammar.Parse("[A]1>>[B]1").AssertMakes(["[A][X]"], "[A][X] -> [B][X]");

    [Test]
    public void ReadLines_UnnumberedNode_IsDeletedAndCreated() =>
        GraphGrammar.Parse("[A]>>[B]").AssertMakes(["[A][X]", "[A]"], "[A] -> [B]");

    [TestCase("[A]1[B]2>>[A]1=[B]2  # O to S: [x] >> y", "[A]=[B]")]
    [TestCase("rule #1: [A]1[B]2>>[A]1#[B]2 #", "[A]#[B]")]
    [TestCase("[A]1[B]2 >> [A]1 # [B]2 # spaced", "[A]#[B]")]
    [TestCase("[A]1[B]2>>[A]1[x # y]2", "[A][x # y]")]
    public void ReadLines_Hash_IsABondOrBeginsAComment(string rule, string product) =>
        GraphGrammar.Parse(rule).AssertMakes(["[A][B]"], $"[A][B] -> {product}");

    [TestCase("[A]1>>[B]1 # 2 steps", "'#' is a triple bond")]
    [TestCase("[A]1>>[B]1#N", "implicit hydrogens")]
    [TestCase("[O]1>>[O\u2212]1", "looks like 'O-', but has the character U+2212")]
    [TestCase("[C\u200B]1>>[O]1", "U+200B")]
    [TestCase("[A]1{\u2013}[B]2>>", "U+2013")]
    [TestCase("C1>>[C]1", "implicit hydrogens")]
    [TestCase("[A]>>[B]>>[C]", "only one arrow")]
    [TestCase("[A]>[B]>>", "expected '>>'")]
    [TestCase("rul [ ]", "expected a rule")]
    public void ReadLines_FaultyRule_NamesCauseAndLine(string rule, string cause)
    {
        var error = Grammars.Refusal("[A]1>>[B]1\n" + rule);

        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Location?.Line, Is.EqualTo(2));
    }
}
