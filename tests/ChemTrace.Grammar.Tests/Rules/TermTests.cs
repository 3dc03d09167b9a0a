namespace ChemTrace.Grammar.Tests.Rules;

public class TermTests
{
    [Test]
    public void Match_RepeatedVariable_NeedsEqualLabels() =>
        GraphGrammar.Parse("[_X]1[_X]2>>[_X]1=[_X]2").AssertMakes(["[C][C][O]"], "[C][C][O] -> [C]=[C][O]");

    [Test]
    public void Match_VariableOnEdge_CarriesItsLabelOver() =>
        GraphGrammar.Parse("[A]1{_E}[B]2>>[A]1.[_E]2").AssertMakes(["[A]{x}[B]"], "[A]{x}[B] -> [A] + [x]");

    [Test]
    public void Match_Function_BindsItsArguments() => GraphGrammar.Parse("[f(_X, g(_Y))]1>>[h(_Y, _X)]1").AssertMakes(
        ["[f(k(a, b), g(c))]", "[f(a)]", "[f(a,g(b),c)]", "[ff(a,g(b))]", "[f(a,k(b))]"], "[f(k(a,b),g(c))] -> [h(c,k(a,b))]");

    [Test]
    public void Match_StarAmongTerms_MatchesAnythingAndStays() =>
        GraphGrammar.Parse("[*]1[*]2>>[*]1=[*]2", LabelType.Term).AssertMakes(["[C][O]"], "[C][O] -> [C]=[O]");

    [Test]
    public void Match_StarAmongStrings_IsAnOrdinaryLabel() =>
        GraphGrammar.Parse("[*]1[O]2>>[*]1=[O]2").AssertMakes(["[C][O]", "[*][O]"], "[*][O] -> [*]=[O]");

    [Test]
    public void Match_StarThatNoMoleculeHas_IsAWildcard([Values("[*]1[O]2>>[*]1=[O]2", "[N]3{*}[C]1[O]2>>[N]3{*}[C]1=[O]2")] string rule) =>
        GraphGrammar.Parse(rule).AssertMakes(["[N]:[C][O]"], "[N]:[C][O] -> [N]:[C]=[O]");

    [Test]
    public void Match_VariableOnlyInAConstraint_MatchesAnything([Values("*", "_X")] string label) => GraphGrammar.Parse($"""
        rule [ left [ node [ id 1 label "C" ] ] right [ node [ id 1 label "N" ] ]
          constrainAdj [ id 1 op "=" count 0 nodeLabels [ label "{label}" ] edgeLabels [ label "=" ] ] ]
        """).AssertMakes(["[C]=[O]", "[C][O]"], "[C][O] -> [N][O]");

    [Test]
    public void WithInverses_MoleculeWithAStar_KeepsItAnOrdinaryLabel() =>
        GraphGrammar.Parse("[*]1[O]2>>[*]1=[O]2").WithInverses().AssertMakes(["[C]=[O]", "[*]=[O]"], "[*]=[O] -> [*][O]");

    [TestCase("[A]1>>[*]1", "on its right side only")]
    [TestCase("""rule [ context [ node [ id 1 label "*" ] ] ] rule [ labelType "string" ]""", "declares its labels to be strings")]
    public void Parse_StarThatMayBeNoWildcard_IsTextWithADoubt(string rules, string reason)
    {
        Assert.That(GraphGrammar.Parse(rules).Labels, Is.EqualTo(LabelType.Text));
        Assert.That(GraphGrammar.Parse(rules).Doubt, Does.Contain(reason));
        Assert.That(GraphGrammar.Parse(rules, LabelType.Text).Doubt, Is.Null);
    }

    [TestCase("f(_X", "expected ',' or ')'")]
    [TestCase("f(_X,)", "expected a term")]
    [TestCase("_X(a)", "end of the term")]
    public void Parse_BadTerm_NamesCause(string term, string cause) =>
        Assert.That(Grammars.Refusal($"[{term}]1>>[A]1").Message, Does.Contain(cause));

    [Test]
    public void Parse_DeepNesting_IsRefused() => Assert.That(
        Grammars.Refusal($"[{string.Concat(Enumerable.Repeat("f(", 40))}_X{new string(')', 40)}]>>").Message, Does.Contain("32 deep"));
}
