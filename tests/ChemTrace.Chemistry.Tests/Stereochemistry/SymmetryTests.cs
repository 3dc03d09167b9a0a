using System.Numerics;
using ChemTrace.Chemistry.Tests.Compilation;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Stereochemistry;

public class SymmetryTests
{
    private const string Fullerene =
        "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11"
        + "c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";

    [TestCase("OC(=O)CCC(=O)O", 2, 2, TestName = "Symmetry_SuccinicAcid")]
    [TestCase("OC(=O)/C=C/C(=O)O", 2, 2, TestName = "Symmetry_FumaricAcid")]
    [TestCase("OC(=O)CC(O)(CC(=O)O)C(=O)O", 2, 1, TestName = "Symmetry_CitricAcid")]
    [TestCase("OCC(O)CO", 2, 1, TestName = "Symmetry_Glycerol")]
    [TestCase("OCC(=O)CO", 2, 2, TestName = "Symmetry_Dihydroxyacetone")]
    [TestCase("OC(=O)[C@H](O)[C@@H](O)C(=O)O", 2, 2, TestName = "Symmetry_TartaricAcid")]
    [TestCase("OC(=O)[C@H](O)[C@H](O)C(=O)O", 2, 1, TestName = "Symmetry_MesoTartaricAcid")]
    [TestCase("N[C@@H](CCC[C@H](N)C(=O)O)C(=O)O", 2, 2, TestName = "Symmetry_DiaminopimelicAcid")]
    [TestCase("N[C@@H](CCC[C@@H](N)C(=O)O)C(=O)O", 2, 1, TestName = "Symmetry_MesoDiaminopimelicAcid")]
    [TestCase("CC(C)[C@H](N)C(=O)O", 2, 1, TestName = "Symmetry_Valine")]
    [TestCase("N[C@@H](Cc1ccccc1)C(=O)O", 2, 2, TestName = "Symmetry_Phenylalanine")]
    [TestCase("CC(C)=CCO", 2, 1, TestName = "Symmetry_Prenol")]
    [TestCase("C[N+](C)(C)CCO", 6, 3, TestName = "Symmetry_Choline")]
    [TestCase("c1ccccc1", 12, 12, TestName = "Symmetry_Benzene")]
    [TestCase("O/C=C\\O", 2, 2, TestName = "Symmetry_Ethenediol")]
    [TestCase("O[C@H]1[C@H](O)[C@@H](O)[C@H](O)[C@@H](O)[C@@H]1O", 12, 6, TestName = "Symmetry_Inositol")]
    public void Symmetry_KnownCompound_IsTheStereoPartOfItsAutomorphisms(string smiles, int automorphisms, int symmetries)
    {
        var literal = Compile.All([Compile.Record($"{smiles}>> X") with { IsLiteral = true }])[0];

        Assert.That((int)literal.Reaction!.Educts[0].Symmetry.Order, Is.EqualTo(automorphisms));
        Assert.That((int)Compile.Compound(smiles).Symmetry.Order, Is.EqualTo(symmetries));
    }

    [TestCase("[O-]C(=O)CCC(=O)O", 2)]
    [TestCase("O[C@H]1[C@H](O)[C@@H](O)[C@H](O)[C@H](O)[C@@H]1O", 1)]
    [TestCase("CC(C)(C)C", 12)]
    [TestCase("CN(C)C", 6)]
    [TestCase("C[NH+](C)C", 6)]
    [TestCase("CS(C)=O", 1)]
    [TestCase("CS(C)(=O)=O", 2)]
    [TestCase("COP(=O)([O-])OC", 2)]
    [TestCase("CC(C)=C(C)C", 4)]
    [TestCase("CC(C)=C", 2)]
    [TestCase("CC(C)OC(C)C", 2)]
    [TestCase("C[C@H]1CC[C@@H](C)CC1", 2)]
    [TestCase("OC(=O)C(O)C(O)C(=O)O", 2)]
    [TestCase("OCC(O)C(O)C(O)CO", 1)]
    [TestCase("C1C2CC3CC1CC(C2)C3", 12)]
    [TestCase("C12C3C4C1C5C2C3C45", 24)]
    [TestCase("C1CC2CCC1C2", 2)]
    [TestCase("C1CN2CCN1CC2", 6)]
    [TestCase("CN1C2CCC1CC(=O)C2", 1)]
    [TestCase(Fullerene, 120)]
    public void Symmetry_HarderCompound_HasTheOrderOfItsRotations(string smiles, int symmetries) =>
        Assert.That((int)Compile.Compound(smiles).Symmetry.Order, Is.EqualTo(symmetries));

    [TestCase("CC(=O)[O-]", "O", 2)]
    [TestCase("CC(=O)O", "C,O", 2)]
    [TestCase("OP(=O)([O-])[O-]", "O", 24)]
    [TestCase("COP(=O)(O)[O-]", "O", 6)]
    [TestCase("COP(=O)(O)OCC", "O", 2)]
    [TestCase("CC(=O)OC", "O", 1)]
    [TestCase("CN(=O)=O", "O", 2)]
    [TestCase("O=C=O", "O", 2)]
    [TestCase("CC(O)O", "O", 1)]
    [TestCase("NC(N)=O", "N", 2)]
    [TestCase("CNC(N)=[NH2+]", "N", 2)]
    [TestCase("NCCCC[C@H](N)C(=O)O", "N", 1)]
    [TestCase("CSSC", "S", 2)]
    [TestCase("O", "H", 2)]
    [TestCase("C", "H", 12)]
    [TestCase("CCO", "H", 3)]
    [TestCase("OC(=O)CCC(=O)O", "H", 2)]
    public void Symmetry_OtherElements_FollowsResonanceAndHandedness(string smiles, string elements, int symmetries) =>
        Assert.That((int)Compile.Compound(smiles, elements).Symmetry.Order, Is.EqualTo(symmetries));

    [Test]
    public void Symmetry_FortyTertButylAndPhenylGroups_IsCountedExactly()
    {
        var transport = Compile.Transport("O" + string.Concat(Enumerable.Repeat("[C@](C(C)(C)C)(c1ccccc1)", 40)) + "N");
        var reaction = Compile.All([transport.Shuffle(new Random(1))])[0].Reaction!;

        Assert.That(reaction.Educts[0].Symmetry.Order, Is.EqualTo(BigInteger.Pow(6, 40)));
        Assert.That(reaction.WrittenMaps, Has.Length.EqualTo(1));
    }

    [TestCase("C", 4, 1 + 3 + 9 + 27)]
    [TestCase("C1CCC(C)CC1", 3, 1 + 3 + 9)]
    [TestCase("C12CC3CC(C1)CC(C3)C2", 2, 1 + 3 + 9)]
    public void Symmetry_Dendrimer_IsCountedExactly(string leaf, int generations, int threefoldAxes)
    {
        string Branch(int depth) => depth == 0 ? leaf : $"CC({Branch(depth - 1)})({Branch(depth - 1)}){Branch(depth - 1)}";
        var reaction = Compile.All([Compile.Transport("O" + Branch(generations)).Shuffle(new Random(1))])[0].Reaction!;

        Assert.That(reaction.Educts[0].Symmetry.Order, Is.EqualTo(BigInteger.Pow(3, threefoldAxes)));
        Assert.That(reaction.WrittenMaps, Has.Length.EqualTo(1));
    }
}
