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
