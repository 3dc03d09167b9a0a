using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;
using ChemTrace.Grammar.Derivations;
using ChemTrace.Grammar.Dfs;
using ChemTrace.Grammar.Graphs;
using ChemTrace.Reference;

namespace ChemTrace.Grammar.Tests;

/// <summary>Short ways to run a grammar in a test.</summary>
internal static class Grammars
{
    public static GraphGrammar Formose => GraphGrammar.Load([Repository.File("rules/formose")]);

    public static Participant[] Molecules(params string[] smiles) =>
        [.. smiles.Select(text => new Participant(SmilesReader.ReadMolecule(text)))];

    public static string Key(string dfs) => CanonicalForm.Of(GraphDfs.Read(dfs)).Key;

    /// <summary>One round from graphs in GraphDFS.</summary>
    public static Expansion ApplyOnce(this GraphGrammar grammar, params string[] graphs) => grammar.Expand(
        graphs.Select(dfs => new StartCompound(GraphDfs.Read(dfs), null)), new ExpansionOptions { Rounds = 1 }, null, default);

    /// <summary>Asserts the reactions of one round, each written as <c>educt + educt -> product</c> in GraphDFS.</summary>
    public static void AssertMakes(this GraphGrammar grammar, string[] graphs, params string[] reactions) => Assert.That(
        grammar.ApplyOnce(graphs).Derivations
            .Select(found => (Side(found.Educts.Select(educt => educt.Key)), Side(found.Products.Select(product => product.Key)))),
        Is.EquivalentTo(reactions.Select(text => text.Split(" -> ")).Select(sides => (Side(sides[0]), Side(sides[1])))));

    public static InputException Refusal(string rules) => Assert.Throws<InputException>(() => GraphGrammar.Parse(rules))!;

    private static string Side(string graphs) => Side(graphs.Split(" + ").Select(Key));

    private static string Side(IEnumerable<string> keys) => string.Join(" + ", keys.Order(StringComparer.Ordinal));
}
