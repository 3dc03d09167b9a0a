using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;
using ChemTrace.Reference;

namespace ChemTrace.Grammar.Tests;

public class GraphGrammarTests
{
    private const string Deprotonation = "acid: [O]1=[C]2[O]3[H]4>>[O]1=[C]2[O-]3.[H+]4";

    private static Participant[] FormoseStart => Grammars.Molecules("C=O", "OCC=O");

    [TestCase(3, 6, 8)]
    [TestCase(4, 11, 20)]
    [TestCase(5, 20, 46)]
    [TestCase(6, 37, 100)]
    [TestCase(7, 71, 214)]
    [TestCase(8, 140, 456)]
    [TestCase(9, 284, 978)]
    public void Expand_FormoseUnderACarbonLimit_ClosesAtTheKnownSize(int carbons, int compounds, int reactions)
    {
        var expansion = Grammars.Formose.Expand(FormoseStart, new ExpansionOptions { MaxCarbons = carbons });

        Assert.That(expansion.Stop, Is.EqualTo(ExpansionStop.Closed));
        Assert.That((expansion.CompoundCount, expansion.ReactionCount), Is.EqualTo((compounds, reactions)));
    }

    [Test]
    public void Expand_AtomLimit_CountsHydrogens() =>
        Assert.That(Grammars.Formose.Expand(FormoseStart, new ExpansionOptions { MaxAtoms = 23 }).ReactionCount, Is.EqualTo(46));

    [Test]
    public void Expand_EductOverTheLimit_StillSplitsIntoSmallProducts() => Assert.That(
        Grammars.Formose.Expand(Grammars.Molecules("OCC(O)C(O)C(O)C(=O)CO"), new ExpansionOptions { MaxCarbons = 3 }).ReactionCount,
        Is.GreaterThan(0));

    [Test]
    public void WithInverses_ForwardFormoseRules_GiveTheWholeGrammar()
    {
        var grammar = GraphGrammar.Load([Repository.File("rules/formose/aldol.gml"), Repository.File("rules/formose/enolization.gml")]);
        var expansion = grammar.WithInverses().Expand(FormoseStart, new ExpansionOptions { MaxCarbons = 7 });

        Assert.That((expansion.CompoundCount, expansion.ReactionCount), Is.EqualTo((71, 214)));
    }

    [Test]
    public void WithInverses_RuleThatForgetsALabel_IsRefused() => Assert.That(
        GraphGrammar.Parse("[_X]1>>[A]1").WithInverses,
        Throws.TypeOf<InputException>().With.Message.Contains("'rule, inverse' has the variable _X"));

    [TestCase(0, 2, 0)]
    [TestCase(1, 3, 1)]
    [TestCase(2, 5, 4)]
    public void Expand_Rounds_StopsAfterThem(int rounds, int compounds, int reactions)
    {
        var expansion = Grammars.Formose.Expand(FormoseStart, new ExpansionOptions { Rounds = rounds });

        Assert.That(expansion.Stop, Is.EqualTo(ExpansionStop.Rounds));
        Assert.That((expansion.CompoundCount, expansion.ReactionCount), Is.EqualTo((compounds, reactions)));
    }

    [Test]
    public void Expand_PastALimit_SaysWhichAndGivesNoNetwork()
    {
        var chain = string.Concat(Enumerable.Repeat("[C]", 99));
        Expansion[] expansions =
        [
            Grammars.Formose.Expand(FormoseStart, new ExpansionOptions { MaxCompounds = 50 }),
            Grammars.Formose.Expand(FormoseStart, new ExpansionOptions { MaxReactions = 50 }),
            GraphGrammar.Parse($"[O]1>>[C]1{chain}[O]").Expand(Grammars.Molecules("O")),
            GraphGrammar.Parse("[_X]1>>[f(_X,_X)]1").Expand(Grammars.Molecules("[C]")),
            Grammars.Formose.Expand(FormoseStart, cancellation: new CancellationToken(canceled: true)),
        ];

        Assert.That(
            expansions.Select(expansion => expansion.Stop),
            Is.EqualTo(new[]
            {
                ExpansionStop.CompoundLimit, ExpansionStop.ReactionLimit, ExpansionStop.SizeLimit,
                ExpansionStop.RuleLimit, ExpansionStop.Canceled,
            }));
        Array.ForEach(expansions, expansion => Assert.Throws<LimitException>(() => expansion.ToReactions()));
    }

    [Test]
    public void Expand_TwoRulesWithOneResult_CountOneReaction() => Assert.That(
        GraphGrammar.Parse("a: [A]1>>[B]1\nb: [A]1[X]2>>[B]1[X]2").ApplyOnce("[A][X]").Derivations.Single().Rules,
        Is.EqualTo(new[] { "a", "b" }));

    [Test]
    public void Expand_OneNameForTwoMolecules_IsRefused() => Assert.That(
        () => Grammars.Formose.Expand(FormoseStart.Select(start => start with { Name = "sugar" })),
        Throws.TypeOf<InputException>().With.Message.Contains("'sugar' is given to two"));

    [Test]
    public void ToReactions_OtherOrderOfAtomsAndMolecules_IsTheSame()
    {
        static string[] Lines(params string[] start) =>
        [
            .. Grammars.Formose.Expand(Grammars.Molecules(start), new ExpansionOptions { MaxCarbons = 6 }).ToReactions()
                .Select(reaction =>
                    $"{reaction.Id} {SmilesWriter.Write(reaction)} {string.Join(' ', reaction.Products.Select(made => made.Name))}"),
        ];

        Assert.That(Lines("[H]C(=O)C([H])O", "O=C"), Is.EqualTo(Lines("C=O", "OCC=O")));
    }

    [Test]
    public void ToReactions_ProtonationStates_GetNamesOfTheirOwn() => Assert.That(
        GraphGrammar.Parse(Deprotonation).Expand(Grammars.Molecules("OC(=O)CCC(=O)O")).ToReactions().Select(Equation),
        Is.EqualTo(new[] { "acid.1: succinate -> succinate(1-)", "acid.2: succinate(1-) -> succinate(2-)" }));

    [Test]
    public void ToReactions_MatchesThatASymmetryRelates_GiveOneMap() => Assert.That(
        GraphGrammar.Parse(Deprotonation).ApplyOnce("OC(=O)CCC(=O)O").ToReactions().Count(), Is.EqualTo(1));

    // One rule moves the hydroxy group of 1-propanol to the other end, and the other leaves it where it is.
    [Test]
    public void ToReactions_MapsThatNoSymmetryRelates_AreAllKept()
    {
        var shifts = GraphGrammar.Parse("[O]1[C]2[C]3[C]4[H]5>>[H]5[C]2[C]3[C]4[O]1\n[O]1[H]2>>[O]1[H]2").ApplyOnce("OCCC");

        Assert.That(shifts.ReactionCount, Is.EqualTo(1));
        Assert.That(shifts.ToReactions("C").Count(), Is.EqualTo(2));
        Assert.That(shifts.ToReactions("O").Count(), Is.EqualTo(1));
    }

    private static string Equation(MappedReaction reaction) => $"{reaction.Id}: {reaction.Educts[0].Name} -> {reaction.Products[0].Name}";
}
