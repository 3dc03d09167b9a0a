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

    [TestCase("f(_X", "expected ',' or ')'")]
    [TestCase("f(_X,)", "expected a term")]
    [TestCase("_X(a)", "end of the term")]
    public void Parse_BadTerm_NamesCause(string term, string cause) =>
        Assert.That(Grammars.Refusal($"[{term}]1>>[A]1").Message, Does.Contain(cause));

    [Test]
    public void Parse_DeepNesting_IsRefused() => Assert.That(
        Grammars.Refusal($"[{string.Concat(Enumerable.Repeat("f(", 40))}_X{new string(')', 40)}]>>").Message, Does.Contain("32 deep"));
}
