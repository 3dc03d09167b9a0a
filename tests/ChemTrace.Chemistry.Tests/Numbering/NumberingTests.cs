using ChemTrace.Chemistry.Compilation;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Numbering;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Tests.Compilation;
using ChemTrace.Core;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Numbering;

public class NumberingTests
{
    private const string PlainGlucose = "O[CH2:6][CH:5]1O[CH:1](O)[CH:2](O)[CH:3](O)[CH:4]1O";

    private static IEnumerable<TableEntry> Rows =>
        CompoundTable.Bundled.Entries.Where(entry => entry.Molecule.Atoms.Any(atom => atom.Element == Elements.Carbon));

    [Test]
    public void Compile_EveryDictionaryRowShuffled_GetsItsNameAndNumbers()
    {
        var random = new Random(4);
        foreach (var entry in Rows)
        {
            Assert.That(Number(entry.Molecule.Shuffle(random)).Name, Is.EqualTo(entry.Name));
        }
    }

    [Test]
    public void Bundled_EveryRow_NumbersItsCarbonsWithoutAGap()
    {
        foreach (var entry in Rows)
        {
            var numbers = entry.Molecule.Atoms.Where(atom => atom.Element == Elements.Carbon).Select(atom => atom.Map).ToList();

            Assert.That(numbers, Is.EquivalentTo(Enumerable.Range(1, numbers.Count)), entry.Name);
        }
    }

    [TestCase("[CH3:8][C:7](=O)N[C@H:2]1[CH:1](O)O[C@H:5]([CH2:6]O)[C@@H:4](O)[C@@H:3]1O", "N-acetyl-D-glucosamine")]
    [TestCase("[O-][C:6](=O)[C@@H:5](O)[C@@H:4](O)[C@H:3](O)[C@@H:2](O)[CH:1]=O", "aldehydo-D-glucuronate")]
    [TestCase("O[CH2:5][C@@H:4](O)[C@H:3](O)[C@@H:2](O)[CH2:1]O", "xylitol")]
    [TestCase("[O-]P(=O)([O-])O[CH2:4][C@@H:3](O)[C@:2](O)([CH3:5])[CH2:1]O", "2-C-methyl-D-erythritol 4-phosphate")]
    [TestCase("O=[C:1]1N[C:2](=O)[CH:3]=[CH:4]N1", "uracil")]
    [TestCase("N[c:4]1n[cH:1]n[c:2]2n[cH:5][nH][c:3]12", "adenine")]
    [TestCase("O=[C:6]1N[C:7](=O)[CH:8]=[CH:9]N1[C@@H:1]1O[C@H:4]([CH2:5]O)[C@@H:3](O)[C@H:2]1O", "uridine")]
    public void Compile_DictionaryCompoundDrawnAnotherWay_GetsItsConventionalOrder(string smiles, string name) =>
        Assert.That(Number(SmilesReader.ReadMolecule(smiles)).Name, Is.EqualTo(name));

    [TestCase(PlainGlucose)]
    [TestCase("O[CH2:3][C@@H:2](N)[C:1](=O)O")]
    [TestCase("O[CH2:6][CH:5](O)[CH:4]1O[CH:1](O)[CH:2](O)[CH:3]1O")]
    [TestCase("O[CH2:6][CH:5](O)[CH:4](O)[CH:3](O)[C:2](=O)[CH2:1]O")]
    [TestCase("[CH3:2][C:1](=O)S*")]
    [TestCase("N=[C:5](O)[CH2:4][CH2:3][C@H:2](N)[C:1](=O)O")]
    public void Compile_CompoundLikeADictionaryRow_GetsItsNumbersButNotItsName(string smiles)
    {
        var name = Number(SmilesReader.ReadMolecule(smiles)).Name;

        Assert.That(SmilesReader.ReadMolecule(name).Atoms, Has.Length.EqualTo(SmilesReader.ReadMolecule(smiles).Atoms.Length));
    }

    [TestCase("[CH3:5][CH2:4][CH2:3][CH:2](Cl)[C:1](=O)O")]
    [TestCase("O[C:5](=O)[CH2:4][CH2:3][CH:2](Cl)[C:1](=O)O")]
    [TestCase("[CH3:5][CH2:4]O[C:1](=O)[CH2:2][CH3:3]")]
    public void Compile_UnknownCompound_IsNumberedFromItsMostOxidizedEnd(string smiles) =>
        Assert.That(Number(SmilesReader.ReadMolecule(smiles)).Synonyms, Is.Empty);

    [TestCase("OC[C@H]1OC(O)[C@H](O)[C@@H](O)[C@@H]1O", "glucose", true)]
    [TestCase("OC[C@H]1OC(O)[C@H](O)[C@@H](O)[C@@H]1O sugar[c]", "glucose[c]", true)]
    [TestCase($"{PlainGlucose} D-glucose", "glucose", true)]
    [TestCase($"{PlainGlucose} D-talose", "glucose", false)]
    [TestCase("CC(N)C(=O)O", "alanine", true)]
    [TestCase("C[C@@H](N)C(=O)O", "L-alanine", false)]
    public void Compile_Synonyms_AreGivenOnlyWhereTheyCannotBeWrong(string compound, string synonym, bool isGiven)
    {
        var words = compound.Split(' ');
        var template = Compile.One(string.Join(' ', [words[0] + ">>", .. words[1..]])).Reaction!.Educts[0];

        Assert.That(template.Synonyms.Contains(synonym), Is.EqualTo(isGiven));
    }

    [TestCase("[CH3:1][C:2](=O)[C:3](=O)O", "[CH3:1][C:2](=O)[C:3](=O)[O-]", null)]
    [TestCase("[CH3:1][C:2](=O)[C:3](=O)O", "[CH2:1]=[C:2](O)[C:3](=O)O", "mine[m]")]
    [TestCase("O[CH2:1][C@H:2](O)[CH2:3]O", "O[CH2:3][C@@H:2](O)[CH2:1]O", null)]
    public void Compile_UsersTable_ComesBeforeTheDictionary(string row, string smiles, string? name) =>
        Assert.That(Number(SmilesReader.ReadMolecule(smiles), name, Table(row)).Name, Is.EqualTo(name ?? "mine"));

    [Test]
    public void Compile_UsersTableWithAnotherSkeleton_IsRejected() => Assert.That(
        () => Number(SmilesReader.ReadMolecule("[CH4:1]"), "mine", Table("[CH3:1][CH3:2]")),
        Throws.TypeOf<InputException>().With.Message.EqualTo("'mine' has another carbon skeleton in the compounds table"));

    [Test]
    public void Constructor_UsersTableRepeatsAPosition_Throws() => Assert.That(
        () => new ReactionCompiler(Table("[CH3:1][CH2:1]O")),
        Throws.TypeOf<InputException>().With.Message.EqualTo("the compounds table gives position 1 of 'mine' twice"));

    [Test]
    public void Structure_OfEveryDictionaryRow_ReadsBackWithTheSamePositions()
    {
        foreach (var entry in Rows)
        {
            Assert.That(Number(SmilesReader.ReadMolecule(Number(entry.Molecule).Structure!)).Name, Is.EqualTo(entry.Name));
        }
    }

    private static CompilerOptions Table(string smiles) => new() { Compounds = [new("mine", SmilesReader.ReadMolecule(smiles))] };

    /// <summary>Checks that the map numbers are the positions, by sending each carbon to a methane that is named for its number.</summary>
    private static Template Number(Molecule molecule, string? name = null, CompilerOptions? options = null)
    {
        var methanes = molecule.Atoms.Where(atom => atom.Element == Elements.Carbon)
            .Select(atom => new Participant(SmilesReader.ReadMolecule($"[CH4:{atom.Map}]"), $"{atom.Map:000}"));
        var reaction = Compile.All([new MappedReaction("R", [new Participant(molecule, name)], [.. methanes])], options)[0].Reaction!;

        Assert.That(reaction.WrittenMaps.Single().Sources, Is.Ordered, SmilesWriter.Write(molecule));
        return reaction.Educts[0];
    }
}
