using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Molecules;

public class RingHydrogensTests
{
    [TestCase("Nc1nc2[nH]cnc2c(=O)[nH]1", TestName = "guanine")]
    [TestCase("O=c1[nH]cnc2[nH]cnc12", TestName = "hypoxanthine")]
    [TestCase("O=c1[nH]c(=O)c2[nH]cnc2[nH]1", TestName = "xanthine")]
    [TestCase("O=c1[nH]c(=O)c2[nH]c(=O)[nH]c2[nH]1", TestName = "urate")]
    [TestCase("Nc1ncnc2[nH]cnc12", TestName = "adenine")]
    [TestCase("Cn1cnc2c(=O)[nH]c(N)nc21", TestName = "9-methylguanine")]
    [TestCase("O=c1cc[nH]c(=O)[nH]1", TestName = "uracil")]
    [TestCase("O=c1[nH][nH]c(=O)c2ccccc12", TestName = "phthalhydrazide")]
    [TestCase("Nc1nc2nccnc2c(=O)[nH]1", TestName = "pterin")]
    [TestCase("Cn1c2ccccc2nc2c(=O)[nH]c(=O)nc12", TestName = "flavin")]
    [TestCase("c1ncc2ccc3cncc4ccc1c2c34", TestName = "diazapyrene")]
    [TestCase("c1cnccn1", TestName = "pyrazine")]
    [TestCase("c1cc2[nH]ccc2[nH]1", TestName = "pyrrolopyrrole")]
    [TestCase("c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3", TestName = "porphine")]
    public void TryAssign_RingNitrogensWithoutHydrogenCounts_GivesTheSameCompoundInAnyOrder(string smiles)
    {
        var (molecule, random) = (SmilesReader.ReadMolecule(smiles), new Random(1));
        for (var round = 0; round < 10; round++)
        {
            Assert.That(Structure.CanonicalSmiles(Restore(molecule.Shuffle(random))), Is.EqualTo(Structure.CanonicalSmiles(molecule)));
        }
    }

    /// <summary>Drops the Kekulé form and the hydrogens of ring nitrogens, as a molfile may, and finds them again.</summary>
    private static Molecule Restore(Molecule molecule)
    {
        bool[] isOpen = [.. molecule.Atoms.Select(atom => atom is { IsAromatic: true, Element: Elements.Nitrogen })];
        var bare = molecule.With(
            [.. molecule.Atoms.Select((atom, index) => isOpen[index] ? atom with { Hydrogens = 0 } : atom)],
            [.. molecule.Bonds.Select(bond => bond.IsAromatic ? bond with { Order = 1 } : bond)]);

        Assert.That(Kekulizer.TryAssign(bare, isOpen, out var kekule, out _), Is.True);
        return kekule.With(
            [.. kekule.Atoms.Select((atom, index) => isOpen[index] ? atom with { Hydrogens = 3 - kekule.BondOrderSum(index) } : atom)]);
    }
}
