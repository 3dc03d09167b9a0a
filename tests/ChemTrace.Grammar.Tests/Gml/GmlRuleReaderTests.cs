namespace ChemTrace.Grammar.Tests.Gml;

public class GmlRuleReaderTests
{
    private const string Carbon = """node [ id 1 label "C" ]""";

    [TestCase($"left [ {Carbon} ] context [ {Carbon} ]", "node 1 is listed twice")]
    [TestCase($"right [ {Carbon} {Carbon} ]", "node 1 is listed twice")]
    [TestCase($"left [ {Carbon} ] context [ {Carbon} ] right [ {Carbon} ]", "label belongs once in the context")]
    [TestCase($"left [ {Carbon} ] context [ node [ id 1 ] ]", "node 1 has no label on the right side")]
    [TestCase("context [ node [ id 1 ] ]", "node 1 has no label")]
    [TestCase($"""context [ {Carbon} edge [ source 1 target 1 label "-" ] ]""", "to itself")]
    [TestCase($"""context [ {Carbon} edge [ source 1 target 2 label "-" ] ] left [ node [ id 2 label "H" ] ]""", "right side, but node 2")]
    [TestCase("""context [ node [ id 1 label "C" stereo "tetrahedral" ] ]""", "stereo annotations")]
    [TestCase($"""context [ {Carbon} ] right [ node [ id 1 stereo "[1,2,3,4]!" ] ]""", "stereo annotations")]
    [TestCase("""context [ edge [ source 1 target 2 label "=" stereo "*" ] ]""", "stereo annotations")]
    [TestCase($"""context [ {Carbon} ] constraintAdj [ id 1 op "=" count 1 ]""", "cannot hold 'constraintAdj'")]
    [TestCase($"""right [ {Carbon} ] constrainAdj [ id 1 op "=" count 1 ]""", "node 1 is not on the left")]
    [TestCase($"""context [ {Carbon} ] constrainAdj [ id 1 op "!=" count 1 ]""", "'op' must be")]
    [TestCase("""labelType "regex" """, "'labelType' must be")]
    [TestCase("""right [ node [ id 1 label "_X" ] ]""", "variable _X on its right side only")]
    [TestCase("""labelType "term" constrainLabelAny [ label "_X" labels [ label "f(_Y)" ] ]""", "variable _X is not on")]
    public void Read_FaultyRule_NamesCauseAndLine(string body, string cause)
    {
        var error = Grammars.Refusal($"\nrule [ {body} ]");

        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Location?.Line, Is.EqualTo(2));
    }

    [Test]
    public void Read_ElementsRepeatedWithoutLabels_TakeThoseOfOtherSections() => GraphGrammar.Parse($"""
        rule [
          left [ node [ id 1 ] node [ id 2 label "O" ] edge [ source 1 target 2 label "-" ] ]
          context [ {Carbon} node [ id 2 ] edge [ source 1 target 2 ] ]
          right [ node [ id 2 label "S" ] edge [ source 2 target 1 label "=" ] ]
        ]
        """).AssertMakes(["[C][O]"], "[C][O] -> [C]=[S]");

    [Test]
    public void Read_UnquotedOperator_IsAccepted() => GraphGrammar
        .Parse($"""rule [ left [ {Carbon} ] right [ node [ id 1 label "N" ] ] constrainAdj [ id 1 op >= count 2 ] ]""")
        .AssertMakes(["[C][C][O]"], "[C][C][O] -> [C][N][O]");
}
