using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Structures;

public class IdentityTests
{
    [TestCase("CC(=O)C(=O)O", "[O-:3]C(=O)[C:1](=O)C([H])([H])[H]")]
    [TestCase("C[C@H](N)C(=O)O", "[NH3+][C@@H](C)C([O-])=O")]
    [TestCase("Cc1ccccc1O", "CC1=C(O)C=CC=C1")]
    [TestCase("CC1=CC=CC=C1O", "CC1=C([O-])C=CC=C1")]
    [TestCase("CC1=CC=CC=CC=C1O", "CC1=C(O)C=CC=CC=C1")]
    [TestCase("C1=CC2=CC=CC=CC2=C1", "c1cc2cccccc2c1")]
    [TestCase("CCNC(N)=N", "CC[NH+]=C(N)N")]
    [TestCase("CN(C)C(N)=N", "C[N+](C)=C(N)N")]
    [TestCase("Cc1c[nH]cn1", "Cc1c[nH+]c[nH]1")]
    [TestCase("Cc1c[nH]cn1", "Cc1c[nH]c[nH+]1")]
    [TestCase("CCn1cc[n+](C)c1", "CC[n+]1ccn(C)c1")]
    [TestCase("CN(=O)=O", "C[N+]([O-])=O")]
    [TestCase("O[N+](=O)[O-]", "[O-][N+](=O)[O-]")]
    [TestCase("C[N+](C)(C)[O-]", "C[N+](C)(C)O")]
    [TestCase("CN=[N+]=[N-]", "CN=N#N")]
    [TestCase("CN=[N+]=[N-]", "C[N-][N+]#N")]
    [TestCase("CC[S@](C)=O", "CC[S@+](C)[O-]")]
    [TestCase("COP(O)(O)=S", "COP(=O)([O-])[S-]")]
    [TestCase("CO[P@](=O)(O)OCC", "COP(=O)([O-])OCC")]
    [TestCase("C[N+](C)(C)CC(=O)[O-]", "C[N+](C)(C)CC(=O)O")]
    [TestCase("OC(=O)CC(O)(CC(=O)O)C(=O)O", "OC(=O)C[C@](O)(CC(=O)O)C(=O)O")]
    [TestCase("CC(C)=CCO", "C/C(C)=C/CO")]
    [TestCase("C[C@H]1CC[C@@H](O)CC1", "C[C@@H]1CC[C@H](O)CC1")]
    [TestCase("CC1CCC(O)CC1", "C[C@H]1CCC(O)CC1")]
    [TestCase("OC[C@@H](O)C(O)[C@H](O)CO", "OC[C@@H](O)[C@H](O)[C@H](O)CO")]
    [TestCase("C1CCC=CC1", "C1CC/C=C\\C1")]
    [TestCase("[HH]", "[H][H]")]
    [TestCase("*SC(C)=O", "[R]SC(C)=O")]
    [TestCase("CC[N@H+](C)CO", "CCN(C)CO")]
    public void Of_TwoDrawingsOfOneCompound_GiveOneKeyAndOneSmiles(string one, string other)
    {
        Assert.That(Key(other), Is.EqualTo(Key(one)));
        Assert.That(Smiles(other), Is.EqualTo(Smiles(one)));
        Assert.That(Key(Smiles(one)), Is.EqualTo(Key(one)));
    }

    [TestCase("C[C@H](N)C(=O)O", "C[C@@H](N)C(=O)O")]
    [TestCase("C[C@H](N)C(=O)O", "CC(N)C(=O)O")]
    [TestCase("OC(=O)/C=C/C(=O)O", "OC(=O)/C=C\\C(=O)O")]
    [TestCase("C[C@H]1CC[C@@H](O)CC1", "C[C@H]1CC[C@H](O)CC1")]
    [TestCase("OC[C@@H](O)[C@H](O)[C@@H](O)CO", "OC[C@@H](O)[C@@H](O)[C@@H](O)CO")]
    [TestCase("C[C@H]1C[C@@H](C)C[C@@H](C)C1", "C[C@H]1C[C@H](C)C[C@@H](C)C1")]
    [TestCase("C1CCC/C=C/CC1", "C1CCC/C=C\\CC1")]
    [TestCase("CC=O", "C=CO")]
    [TestCase("O=c1cccc[nH]1", "Oc1ccccn1")]
    [TestCase("C=C", "[CH2][CH2]")]
    [TestCase("CO", "[13CH3]O")]
    [TestCase("CC(=O)S[CoA]", "CC(=O)S[ACP]")]
    [TestCase("C[Fe+]", "C[Fe+2]")]
    public void Of_TwoCompounds_GiveTwoKeysAndTwoSmiles(string one, string other)
    {
        Assert.That(Key(other), Is.Not.EqualTo(Key(one)));
        Assert.That(Smiles(other), Is.Not.EqualTo(Smiles(one)));
    }

    [TestCase("OCC", "CCO")]
    [TestCase("C1=CC=CC=C1C", "Cc1ccccc1")]
    [TestCase("[O-]C(=O)C", "CC(=O)O")]
    public void CanonicalSmiles_SimpleMolecule_IsEasyToRead(string written, string canonical) =>
        Assert.That(Smiles(written), Is.EqualTo(canonical));

    [Test]
    public void CanonicalSmiles_ShuffledDictionary_StaysAndReadsBack()
    {
        var random = new Random(3);
        foreach (var entry in ChemTrace.Chemistry.Numbering.CompoundTable.Bundled.Entries)
        {
            var smiles = Structure.CanonicalSmiles(entry.Molecule);

            Assert.That(Structure.CanonicalSmiles(entry.Molecule.Shuffle(random)), Is.EqualTo(smiles), entry.Name);
            Assert.That(Key(smiles), Is.EqualTo(entry.Identity.Key), entry.Name);
        }
    }

    private static string Key(string smiles) => Identity.Of(NormalForm.Of(SmilesReader.ReadMolecule(smiles))).Key;

    private static string Smiles(string smiles) => Structure.CanonicalSmiles(SmilesReader.ReadMolecule(smiles));
}
