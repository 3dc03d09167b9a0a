using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Grammar;
using ChemTrace.Grammar.Derivations;
using ChemTrace.Grammar.Dfs;
using ChemTrace.Reference;

namespace ChemTrace.Formats.Tests.Grammars;

public class GrammarLibraryTests
{
    [Test]
    public void Expand_AsTheManualShows_GivesANetwork()
    {
        var grammar = GraphGrammar.Load([Repository.File("rules/formose")]);
        Participant[] start = [new(SmilesReader.ReadMolecule("C=O")), new(SmilesReader.ReadMolecule("OCC=O"))];
        var expansion = grammar.Expand(start, new ExpansionOptions { MaxCarbons = 6 });
        var network = NetworkReader.Compile(expansion.ToReactions());

        Assert.That((network.Templates.Length, network.Reactions.Length), Is.EqualTo((37, 100)));
        Assert.That((int)network.Find("dihydroxyacetone").Symmetry.Order, Is.EqualTo(2));
    }

    [TestCase("[X]([C])[C]", 2)]
    [TestCase("[X]([C])[13C]", 1)]
    [TestCase("[X]([C])[C-]", 1)]
    [TestCase("[X]([C])[C.]", 1)]
    [TestCase("[X]([C.])[C.]", 2)]
    [TestCase("[X]([C][O])[C][O.]", 1)]
    [TestCase("[X]([C][H])[C][H.]", 1)]
    [TestCase("[X]([C][CoA])[C][Ad]", 1)]
    [TestCase("[X]({a}[C]){b}[C]", 1)]
    [TestCase("[X]({a}[C]){a}[C]", 2)]
    [TestCase("[X]C1=CC=CC=C1", 1)]
    [TestCase("[X]C1:C:C:C:C:C:1", 2)]
    [TestCase("[X]C(O)(CC(=O)O)CC(=O)O", 2)]
    public void Compile_GrownCompound_HasTheSymmetriesOfItsGraph(string dfs, int symmetries)
    {
        StartCompound[] start = [new(GraphDfs.Read(dfs), "start")];
        var expansion = GraphGrammar.Parse("[X]1>>[Z]1").Expand(start, new ExpansionOptions(), null, default);

        Assert.That((int)NetworkReader.Compile(expansion.ToReactions()).Find("start").Symmetry.Order, Is.EqualTo(symmetries));
    }

    // Any of three hydrogens leaves the methyl group, the other two have two orders, and so have the atoms of H2.
    [Test]
    public void ToReactions_TracedHydrogen_StandsForEveryPermutation()
    {
        var grammar = GraphGrammar.Parse("[H]1[C]2[O]3[H]4>>[C]2=[O]3.[H]1[H]4");
        var reactions = grammar.Expand([new Participant(SmilesReader.ReadMolecule("CO"))]).ToReactions("H").ToArray();
        var network = NetworkReader.Compile(reactions, new ReadOptions { Elements = ["H"] });

        Assert.That(reactions, Has.Length.EqualTo(1));
        Assert.That((int)network.Reactions.Single().MapCount, Is.EqualTo(3 * 2 * 2));
    }
}
