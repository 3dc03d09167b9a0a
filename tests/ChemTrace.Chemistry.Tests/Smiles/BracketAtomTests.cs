using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Chemistry.Tests.Smiles;

public class BracketAtomTests
{
    [Test]
    public void ReadPlain_WhateverItTakes_AgreesWithTheFullReader()
    {
        string[][] parts = [["", "13"], ["C", "c", "N", "o", "F", "Cl", "Fe"], ["", "@", "H", "H0", "H3", "H33", "+"], [":", ""]];
        var (random, taken) = (new Random(1), 0);
        for (var round = 0; round < 5000; round++)
        {
            var inside = string.Concat(parts.Select(part => part[random.Next(part.Length)])) + "1234567890"[..random.Next(11)];
            if (BracketAtom.ReadPlain($"[{inside}]CCCC", out var quick) is > 0 and var length)
            {
                taken++;
                Assert.That(BracketAtom.TryRead(inside, out var full, out _), Is.Null, inside);
                Assert.That((quick, length), Is.EqualTo((full, inside.Length + 2)), inside);
            }
        }

        Assert.That(taken, Is.GreaterThan(300));
    }
}
