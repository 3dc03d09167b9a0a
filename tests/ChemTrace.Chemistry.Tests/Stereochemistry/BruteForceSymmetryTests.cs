using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Tests.Compilation;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Stereochemistry;

/// <summary>Checks symmetry against its definition, on molecules in which every center has a configuration, as in a model.</summary>
public class BruteForceSymmetryTests
{
    [Test]
    public void Symmetry_RandomMolecules_IsWhatKeepsEveryCenter()
    {
        var random = new Random(7);
        var symmetric = 0;
        for (var round = 0; round < 300; round++)
        {
            var molecule = RandomMolecule(random);
            var expected = Symmetries(molecule, []).Select(images => Carbons(molecule, images)).Distinct().Count();
            var participant = new Participant(molecule.Shuffle(random));
            var template = Compile.All([new MappedReaction("R", [participant], [])])[0].Reaction!.Educts[0];

            Assert.That((int)template.Symmetry.Order, Is.EqualTo(expected), SmilesWriter.Write(molecule));
            symmetric += expected > 1 ? 1 : 0;
        }

        Assert.That(symmetric, Is.GreaterThan(50));
    }

    [Test]
    public void Compile_TransportOfRandomMolecules_GivesExactlyTheSymmetries()
    {
        var random = new Random(8);
        for (var round = 0; round < 300; round++)
        {
            var smiles = SmilesWriter.Write(RandomMolecule(random));
            smiles = round % 2 == 0 ? smiles : smiles.Replace("@", "", StringComparison.Ordinal);
            var reaction = Compile.All([Compile.Transport(smiles).Shuffle(random)])[0].Reaction!;

            Assert.That(reaction.WrittenMaps.Single().Sources, Is.Ordered, smiles);
        }
    }

    private static string Carbons(Molecule molecule, int[] images) =>
        string.Join(' ', images.Where((_, atom) => molecule.Atoms[atom].Element == Elements.Carbon));

    private static IEnumerable<int[]> Symmetries(Molecule molecule, int[] images)
    {
        var atom = images.Length;
        if (atom == molecule.Atoms.Length)
        {
            return molecule.StereoCenters.All(mark => Keeps(molecule, mark, images)) ? [images] : [];
        }

        return Enumerable.Range(0, molecule.Atoms.Length)
            .Where(image => !images.Contains(image) && molecule.Atoms[image] == molecule.Atoms[atom] && Enumerable.Range(0, atom)
                .All(other => molecule.BondBetween(atom, other) < 0 == molecule.BondBetween(image, images[other]) < 0))
            .SelectMany(image => Symmetries(molecule, [.. images, image]));
    }

    private static bool Keeps(Molecule molecule, TetrahedralStereo mark, int[] images)
    {
        int Image(int atom) => atom < 0 ? atom : images[atom];
        return mark.IsClockwise == molecule.StereoCenters.Single(other => other.Center == images[mark.Center])
            .IsClockwiseFor(Image(mark.A), Image(mark.B), Image(mark.C), Image(mark.D));
    }

    /// <summary>A chain or ring with a few kinds of substituent, so that symmetry is common.</summary>
    private static Molecule RandomMolecule(Random random)
    {
        string[] groups = ["", "(C)", "(O)", "(C)(C)", "(O)(C)", "(C(C)O)", "(C(C)C)", "(F)(F)"];
        var kinds = random.GetItems(groups, 2);
        var units = Enumerable.Range(0, random.Next(3, 7)).Select(_ => kinds[random.Next(8) / 7]).ToArray();
        var ring = random.Next(2) == 0 ? "1" : "";
        var molecule = SmilesReader.ReadMolecule(
            string.Concat(units.Select((unit, i) => "C" + (i == 0 || i == units.Length - 1 ? ring : "") + unit)));
        var centers = Enumerable.Range(0, molecule.Atoms.Length).Where(atom => molecule.Degree(atom) >= 3).Select(atom =>
        {
            int[] around = [.. molecule.Neighbors(atom), TetrahedralStereo.Implicit];
            return new TetrahedralStereo(atom, around[0], around[1], around[2], around[3], random.Next(4) == 0);
        });
        return molecule.With(centers: [.. centers]);
    }
}
