using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Chemistry.Tests.Molecules;

public class MoleculeBuilderTests
{
    [Test]
    public void Build_KeepsAtomsBondsAndMarks()
    {
        var builder = Star();
        builder.AddStereo(new TetrahedralStereo(1, 0, TetrahedralStereo.Implicit, 2, 3, IsClockwise: true));
        Assert.That(SmilesWriter.Write(builder.Build()), Is.EqualTo("N[C@@H]([CoA])O"));
    }

    [Test]
    public void Build_RejectsARepeatedBond()
    {
        var builder = Star();
        builder.AddBond(1, 0);
        Assert.That(builder.Build, Throws.ArgumentException.With.Message.Contains("bonded twice"));
    }

    [Test]
    public void Build_RejectsAMarkThatMissesANeighbor()
    {
        var builder = Star();
        builder.AddStereo(new TetrahedralStereo(1, 0, TetrahedralStereo.Implicit, 2, 2, IsClockwise: true));
        Assert.That(builder.Build, Throws.ArgumentException.With.Message.Contains("each neighbor"));
    }

    [Test]
    public void Build_RejectsAGeometryOnASingleBond()
    {
        var builder = Star();
        builder.AddStereo(new DoubleBondStereo(0, 1, 2, 3, IsCis: true));
        Assert.That(builder.Build, Throws.ArgumentException.With.Message.Contains("double bond"));
    }

    private static MoleculeBuilder Star()
    {
        var builder = new MoleculeBuilder();
        builder.AddBond(builder.AddAtom(new Atom(7) { Hydrogens = 2 }), builder.AddAtom(new Atom(6) { Hydrogens = 1 }));
        builder.AddBond(1, builder.AddAtom(new Atom(0) { Label = "CoA" }));
        builder.AddBond(1, builder.AddAtom(new Atom(8) { Hydrogens = 1 }));
        return builder;
    }
}
