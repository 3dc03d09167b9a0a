namespace ChemTrace.Grammar.Tests.Rules;

public class ConstraintTests
{
    private const string MarkCarbon = """left [ node [ id 1 label "C" ] ] right [ node [ id 1 label "Q" ] ]""";
    private const string JoinEnds =
        """context [ node [ id 1 label "_X" ] node [ id 2 label "_Y" ] ] right [ edge [ source 1 target 2 label "-" ] ]""";

    [TestCase("""op "=" count 3""", 1)]
    [TestCase("""op "<" count 3""", 0)]
    [TestCase("""op "<=" count 2 nodeLabels [ label "O" ]""", 1)]
    [TestCase("""op ">" count 2 nodeLabels [ label "O" ]""", 0)]
    [TestCase("""op ">=" count 3 nodeLabels [ label "O" label "H" ]""", 1)]
    [TestCase("""op "=" count 1 nodeLabels [ label "O" ] edgeLabels [ label "-" ]""", 1)]
    [TestCase("""op "=" count 1 nodeLabels [ label "H" ] edgeLabels [ label "=" ]""", 0)]
    public void Adjacency_FormicAcid_CountsListedBonds(string constraint, int reactions) => Assert.That(
        GraphGrammar.Parse($"rule [ {MarkCarbon} constrainAdj [ id 1 {constraint} ] ]").ApplyOnce("OC=O").ReactionCount,
        Is.EqualTo(reactions));

    [Test]
    public void Adjacency_BoundVariable_CountsItsLabelOnly() => GraphGrammar
        .Parse($"""rule [ {JoinEnds} constrainAdj [ id 1 op "=" count 1 nodeLabels [ label "_Y" ] ] ]""")
        .AssertMakes(["[A][B]", "[Z]"], "[A][B] + [A][B] -> [A][B][A][B]");

    [Test]
    public void Label_TiedVariables_AllowsListedPairsOnly() => GraphGrammar
        .Parse($"""rule [ {JoinEnds} constrainLabelAny [ label "f(_X, _Y)" labels [ label "f(O, S)" label "f(N, N)" ] ] ]""")
        .AssertMakes(["[O]", "[S]", "[N]"], "[O] + [S] -> [O][S]", "[N] + [N] -> [N][N]");

    [Test]
    public void Distance_Exact_ClosesOnlyThatRing() => GraphGrammar
        .Parse($"""rule [ {JoinEnds} constrainShortestPath [ source 1 target 2 op "=" length 3 ] ]""")
        .AssertMakes(["[A][B][C][D]"], "[A][B][C][D] -> [A]1[B][C][D]1");

    [Test]
    public void Distance_BetweenMolecules_IsInfinite() => GraphGrammar
        .Parse($"""rule [ {JoinEnds} constrainShortestPath [ source 1 target 2 op ">" length 100 ] ]""")
        .AssertMakes(["[A]"], "[A] + [A] -> [A][A]");

    [Test]
    public void Invert_AdjacencyConstraint_HoldsForTheProducts() => GraphGrammar
        .Parse("""
            rule [ context [ node [ id 1 label "A" ] ] right [ node [ id 2 label "B" ] edge [ source 1 target 2 label "-" ] ]
                   constrainAdj [ id 1 op "=" count 0 ] ]
            """)
        .WithInverses()
        .AssertMakes(["[A][B]", "[B][A][B]"], "[A][B] -> [A]");
}
