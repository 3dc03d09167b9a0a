using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Molecules;

/// <summary>The corpus has hardly any 3D or parity-only molfiles, so RDKit draws the bundled metabolites in every way.</summary>
public class MolfileDrawingTests
{
    private static readonly Lazy<ILookup<string, string[]>> Drawings = new(() =>
        Peers.Run(Peers.Python, Repository.File("scripts/rdkit_molfiles.py"), Repository.File("data/metabolites.csv"))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t', 3))
            .ToLookup(fields => fields[0]));

    [Test]
    public void ReadMolfile_GivesTheCompoundOfTheSmiles([Values("wedges", "V3000", "aromatic", "hydrogens", "3D", "parities")] string way)
    {
        // Aromatic bonds leave open which of the two nitrogens beside cytosine's carbonyl group has the hydrogen.
        var drawings = Drawings.Value[way].Where(fields => (way, fields[1]) is not ("aromatic", "Nc1cc[nH]c(=O)n1")).ToList();
        TestContext.Progress.WriteLine($"{way}: {drawings.Count} compared");
        var differences =
            from fields in drawings
            let expected = Structure.CanonicalSmiles(SmilesReader.ReadMolecule(fields[1]))
            let actual = Structure.CanonicalSmiles(new CorpusMolecule(way, fields[2]).Read()!)
            where actual != expected
            select $"{expected} was read as {actual}";
        Assert.That(drawings, Has.Count.GreaterThan(100));
        Assert.That(differences, Is.Empty);
    }
}
