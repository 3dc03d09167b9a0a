using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Tests.Graphs;

public class AtomLabelTests
{
    [TestCase("13C", 6, 13, 0)]
    [TestCase("O-", 8, 0, -1)]
    [TestCase("Fe2+", 26, 0, 2)]
    [TestCase("C-.", 6, 0, -1)]
    public void Parse_Atom_GivesElementIsotopeAndCharge(string label, int element, int isotope, int charge)
    {
        var atom = AtomLabel.Parse(label);

        Assert.That((atom.Element, atom.Isotope, atom.Charge), Is.EqualTo((element, isotope, charge)));
    }

    [Test]
    public void Parse_OtherText_IsAnOpaqueGroup([Values("CoA", "NAD+", "Ad", "12", "-", "C2", "99999999999C")] string label) =>
        Assert.That(AtomLabel.Parse(label) is { IsOpaque: true, Charge: 0 } atom && atom.Label == label);
}
