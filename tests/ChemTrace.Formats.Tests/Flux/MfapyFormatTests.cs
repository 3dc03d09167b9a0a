using static ChemTrace.Formats.Tests.Flux.FluxFiles;

namespace ChemTrace.Formats.Tests.Flux;

public sealed class MfapyFormatTests
{
    private const string Model = """
        # a comment
        //Reactions
        r1|{2.0}P --> S|P + P --> S|AB + CD --> ABCD|(x)|0|100
        r2|S + {0.5}P --> V + NADH||S --> V|ABCD --> ABC|(x)|0|100
        r3|V --> Biomass|nd|nd|(x)|0|100
        //Metabolites
        S|4|symmetry|no|no|(x)|0|100
        P|2|no|carbonsource|no|(x)|0|100
        //Reversible_reactions
        //End
        r4|ignored
        """;

    [Test]
    public void Read_Model_AppliesTheSymmetryFlagAndKeepsTheBalance()
    {
        var network = Read(Model);

        Assert.That(Maps(network), Is.EqualTo(["r1: P + P -> S abcd,badc", "r2: S -> V abc,dcb"]));
        Assert.That(Flows(network), Is.EqualTo(["r2 P -0.5", "r3 V -1"]));
    }

    [TestCase("P|2|", "P|3|", "P has 2 atoms here, but 3 in //Metabolites on line 8")]
    [TestCase("AB + CD -->", "ABCD -->", "the equation has 2 educts, and its map has 1")]
    [TestCase("symmetry", "symetry", "the third column of S must be 'symmetry' or 'no', and is 'symetry'")]
    public void Read_Fault_IsNamed(string right, string wrong, string message) =>
        Assert.That(Fault(Model.Replace(right, wrong)).Message, Is.EqualTo(message));

    [Test]
    [Category("Fuzz")]
    public void Read_MutatedModel_GivesANetworkOrAnInputError() => Mutations.AssertOnlyInputErrors(Model.Replace('|', '\t'), "model.txt");
}
