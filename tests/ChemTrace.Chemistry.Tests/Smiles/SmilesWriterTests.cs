using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Chemistry.Tests.Smiles;

public class SmilesWriterTests
{
    private static readonly string[] Examples =
    [
        "N[C@@H](Cc1c[nH]c2ccccc12)C(=O)[O-]",
        "O[C@H]1[C@H](O)[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O",
        "C[C@]12CC[C@H]3[C@@H](CCC4=CC(=O)CC[C@]34C)[C@@H]1CC[C@@H]2O",
        "C/C=C/C=C\\C(C)=C\\CO",
        "C/C=C(C)/C=CC(/C)=C/C",
        "C1CCC/C=C/C=C\\CC1",
        "C[S@@+](CC)[a protein].[Cl-]",
        "C/N=c1/cccc[nH]1",
        "[2H][13C@H](*)O",
    ];

    [TestCase("CC(C)(C)c1ccccc1-c1cc[nH]c1")]
    [TestCase("N[C@@H](C)C(=O)[O-]")]
    [TestCase("F/C=C/C=C\\F")]
    [TestCase("[13CH3:1][CoA:2].[Fe+2].[H][H]")]
    public void Write_KeepsTidyTextAsItIs(string smiles) =>
        Assert.That(SmilesWriter.Write(SmilesReader.ReadMolecule(smiles)), Is.EqualTo(smiles));

    [Test]
    public void Write_CanLeaveOutMaps() =>
        Assert.That(SmilesWriter.Write(SmilesReader.ReadMolecule("[CH3:1][OH:2]"), [1, 0], maps: false), Is.EqualTo("OC"));

    [Test]
    public void Write_LabelThatLooksLikeAnAtomStaysOpaque() =>
        Assert.That(SmilesWriter.Write(SmilesReader.ReadMolecule("C* |$;NH2$|")), Is.EqualTo("C[R_NH2]"));

    [TestCase("CO.[Na+].[OH-]>O>C[O-].[Na+] |f:1.2,4.5|")]
    [TestCase("[CH4:1]>>[CH4:1]")]
    public void Write_Reaction(string smiles) => Assert.That(SmilesWriter.Write(SmilesReader.ReadReaction(smiles)), Is.EqualTo(smiles));

    [TestCaseSource(nameof(Examples))]
    public void Write_TextDependsOnRanksAloneAndReadsBack(string smiles)
    {
        var molecule = SmilesReader.ReadMolecule(smiles);
        molecule = molecule.With([.. molecule.Atoms.Select((atom, index) => atom with { Map = index + 1 })]);
        var expected = SmilesWriter.Write(molecule);
        var random = new Random(7);
        var ranks = Enumerable.Range(0, molecule.Atoms.Length).ToArray();
        for (var round = 0; round < 100; round++)
        {
            random.Shuffle(ranks);
            var text = SmilesWriter.Write(molecule, ranks);
            var reread = SmilesReader.ReadMolecule(text);
            Assert.That(SmilesWriter.Write(reread, [.. reread.Atoms.Select(atom => atom.Map)]), Is.EqualTo(expected), text);
            Assert.That(reread.StereoBonds, Has.Length.EqualTo(molecule.StereoBonds.Length), text);
            var shuffled = MoleculeParts.Extract(molecule, ranks);
            Assert.That(SmilesWriter.Write(shuffled, ranks), Is.EqualTo(expected));
        }
    }
}
