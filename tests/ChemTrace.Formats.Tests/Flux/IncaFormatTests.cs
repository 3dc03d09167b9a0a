using static ChemTrace.Formats.Tests.Flux.FluxFiles;

namespace ChemTrace.Formats.Tests.Flux;

public sealed class IncaFormatTests
{
    private const string Script = """
        r = reaction({...
            'A (abcd) -> Suc (abcd)';... % B (a) -> C (a)
        %   'A (abcd) -> Gone (abcd)';...
            'Suc (abcd) + 2 ATP <-> B (abcd)';...
        });
        m.mets{'Suc'}.sym = list('rotate180', atommap('1:4 2:3 3:2 4:1'));
        """;

    [TestCase("A (abcd) -> 0.5*X (abcd) + 0.5*X (dcba)")]
    [TestCase("A (abcd) -> 0.5 X (abcd) + 0.5 X (dcba) % scrambled")]
    [TestCase("0.5*A (abcd) + 0.5*A (dcba) --> X (abcd)")]
    [TestCase("A (abcd) -> X (1/2 abcd + 1/2 dcba)")]
    [TestCase("R1: A (abcd) → X (½ abcd + ½ dcba)")]
    [TestCase("1.0*A (C1:a C2:b C3:c C4:d) -> 0.5*X (C1:a C2:b C3:c C4:d) + 0.5*X (C1:d C2:c C3:b C4:a)")]
    public void Read_HalfWeights_AreAlternatives(string equation) =>
        Assert.That(Maps(Read(equation)), Is.EqualTo(["R1: A -> X abcd,dcba"]));

    [Test]
    public void Read_HalfWeightsFarDownALongFile_AreAlternatives()
    {
        var text = string.Concat(Enumerable.Repeat("B (abcdefghijklmnopqrstuvwxyz) -> C (abcdefghijklmnopqrstuvwxyz)\n", 1100));

        Assert.That(Read(text + "A (ab) -> 0.5*X (ab) + 0.5*X (ba)").Reactions[^1].Maps, Has.Length.EqualTo(2));
    }

    [Test]
    public void Read_UnequalWeights_GetANote() =>
        Assert.That(Read("A (ab) -> 0.7*X (ab) + 0.3*X (ba)").Notes.Single().Message, Does.Contain("unequal shares of X"));

    [Test]
    public void Read_SamplingFlux_MapsItsEductWithoutUsingItUp()
    {
        var network = Read("0*Pyr.c (abc) -> Pyr.s (abc)");

        Assert.That(Maps(network), Is.EqualTo(["R1: Pyr.c -> Pyr.s abc"]));
        Assert.That(Flows(network), Is.EqualTo(["R1 Pyr.c 1"]));
    }

    [TestCase("model,rxn_id,rxn_eqn\nm,v7,3PG (abc) <-> B (cba)\nm,bio,0.5*B + ATP -> Biomass")]
    [TestCase("My model\n\nEquation;Pathway;ID\n3PG (abc) <-> B (cba);EMP;v7\nGrowth\n0.5*B -> Biomass;;bio")]
    [TestCase("v7|3PG (abc) <-> B (cba)\nbio|0.5*B -> Biomass")]
    public void Read_Table_TakesIdsFromTheirColumn(string text)
    {
        var network = Read(text);

        Assert.That(Maps(network), Is.EqualTo(["v7: 3PG <-> B cba"]));
        Assert.That(Flows(network), Is.EqualTo(["bio B -0.5"]));
    }

    [TestCase("model.txt")]
    [TestCase("model.csv")]
    public void Read_LetterNotationWithCommasAndTabs_IsNoTable(string name) =>
        Assert.That(Maps(Read("r:|A (ab) -> B (ab,ba) # one, two", name)), Is.EqualTo(["r: A -> B ab,ba"]));

    [Test]
    public void Read_BrokenEquationInATable_NamesItsLine()
    {
        var error = Fault("id,equation\nv1,A (ab) -> B (ab)\nv2,B (ab) C (ab)");

        Assert.That((error.Location?.Line, error.Message),
            Is.EqualTo((3, "the arrow is missing; a reaction reads 'id: A (ab) + B (c) -> C (abc)'")));
    }

    [Test]
    public void Read_BrokenFirstEquationInATable_IsNotTakenForATitle() =>
        Assert.That(Fault("id,equation\nv1,A (ab) B (ab)\nv2,B (ab) -> C (ab)").Location?.Line, Is.EqualTo(2));

    [Test]
    public void Read_Script_KeepsSymmetryAndSkipsComments() =>
        Assert.That(Maps(Read(Script)), Is.EqualTo(["R1: A -> Suc abcd,dcba", "R2: Suc <-> B abcd,dcba"]));

    [Test]
    public void Read_ScriptWithASymmetryOfAnotherSize_IsRefused() =>
        Assert.That(Fault(Script.Replace("1:4 2:3 3:2 4:1", "1:5 5:1")).Message, Does.Contain("does not fit its 4 atoms"));

    [Test]
    [Category("Fuzz")]
    public void Read_MutatedScript_GivesANetworkOrAnInputError() => Mutations.AssertOnlyInputErrors(Script, "model.m");
}
