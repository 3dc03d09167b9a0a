using ChemTrace.Chemistry.Compilation;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Molecules;

/// <summary>
/// Compares every molecule of the corpus with RDKit and CDK. Each disagreement must be of a kind that docs/molecules.md explains,
/// and no kind may be more frequent than it says.
/// </summary>
public class ToolkitTests
{
    private const string RDKit = "RDKit";
    private const string Cdk = "CDK";

    private readonly Dictionary<string, List<Comparison>> _compared = [];
    private List<(Molecule? Ours, bool IsReadByRDKit)> _attempts = [];

    [OneTimeSetUp]
    public void AskTheToolkits()
    {
        using var folder = new TemporaryFolder();
        var corpus = CorpusMolecule.ReadAll();
        var input = folder.Write("molecules.txt", string.Concat(corpus.Select(molecule => molecule.Text + "\n")));
        var rdkit = Task.Run(() => Peers.Run(Peers.Python, Repository.File("scripts/rdkit_molecules.py"), input));
        var cdk = Task.Run(() => Peers.Run("java", "-cp", Peers.CdkClassPath, Repository.File("scripts/CdkMolecules.java"), input));
        var ours = corpus.ConvertAll(source => source.Read() is { } molecule
            ? molecule.With([.. molecule.Atoms.Select(atom => atom with { Map = 0 })])
            : null);
        var names = ours.ConvertAll(molecule => molecule is null ? "" : Structure.CanonicalSmiles(molecule));
        foreach (var (peer, output) in new[] { (RDKit, rdkit.Result), (Cdk, cdk.Result) })
        {
            var lines = output.Split('\n')[..^1];
            Assert.That(lines, Has.Length.EqualTo(corpus.Count).And.Length.GreaterThan(20_000));
            _compared[peer] =
            [
                .. Enumerable.Range(0, corpus.Count)
                    .Where(index => ours[index] is { Atoms.IsEmpty: false } && lines[index].Length > 0)
                    .Select(index => new Comparison(corpus[index], ours[index]!, names[index], lines[index].Split('\t'))),
            ];
        }

        _attempts = [.. ours.Zip(rdkit.Result.Split('\n'), (molecule, line) => (molecule, line.Length > 0))];
    }

    [Test]
    public void Read_RejectsNothingThatRDKitTakes() => Assert.That(_attempts.Count(attempt => attempt is (null, true)), Is.Zero);

    [TestCase(RDKit, false, "")]
    [TestCase(Cdk, false, "")]
    [TestCase(RDKit, true, "query bond 11, bare metal 6, overlapping bonds 1")]
    [TestCase(Cdk, true, "query bond 8, bare metal 6, label 2, overlapping bonds 1, dihydrogen 1")]
    public void Read_GivesTheCompoundThatTheToolkitWritesAsSmiles(string peer, bool isMolfile, string allowed)
    {
        var compared = _compared[peer].FindAll(item => item.Source.IsMolfile == isMolfile);
        Expect(compared.Count, compared.Where(item => !item.IsReadAlike).Select(item => (WhyReadDifferently(item), $"{item}")), allowed);
    }

    [Test]
    public void CanonicalSmiles_ReadsBackAsItself() => Assert.That(
        _compared[RDKit].Select(item => item.Name).Distinct()
            .Where(name => Structure.CanonicalSmiles(SmilesReader.ReadMolecule(name)) != name),
        Is.Empty);

    [TestCase(RDKit, "charge 3, mobile proton 2, hydride 2")]
    [TestCase(Cdk, "charge 4, mobile proton 2, explicit hydrogen 2")]
    public void Identity_GivesTheToolkitsClasses(string peer, string allowed)
    {
        // CDK's unique SMILES leaves out stereo and isotopes.
        var keys = _compared[peer].Where(item => item.IsReadAlike)
            .Select(item => (Ours: peer == Cdk ? Constitution(item.Molecule) : item.Name, Theirs: item.Fields[1]))
            .Distinct()
            .ToList();
        static IEnumerable<string> Clashes(IEnumerable<IGrouping<string, string>> classes) =>
            classes.Where(same => same.Count() > 1).Select(same => string.Join(" = ", same));

        var merged = Clashes(keys.GroupBy(key => key.Ours, key => key.Theirs)).Select(text => (WhyMerged(text), text));
        var split = Clashes(keys.GroupBy(key => key.Theirs, key => key.Ours)).Select(text => (WhySplit(text), text));
        Expect(keys.DistinctBy(key => key.Ours).Count(), merged.Concat(split), allowed);
    }

    [Test]
    public void Symmetry_HasTheOrderThatRDKitFindsWithIsotopes()
    {
        var compiler = new ReactionCompiler(new CompilerOptions());
        string Order(Comparison item) =>
            $"{compiler.Compile(new MappedReaction("r", [new Participant(item.Molecule)], [])).Reaction?.Educts[0].Symmetry.Order ?? 1}";

        var compared = _compared[RDKit].Where(item => item.IsReadAlike && item.Fields[2].Length > 0).DistinctBy(item => item.Name).ToList();
        Expect(
            compared.Count,
            compared.Where(item => Order(item) != item.Fields[2]).Select(item => (WhyOtherSymmetry(item), $"{item}, not {Order(item)}")),
            "amidine 51, phosphorus 1, hydride 1, bond shift 1");
    }

    private static void Expect(int compared, IEnumerable<(string Kind, string Example)> disagreements, string allowed)
    {
        var limits = allowed.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(entry => entry.Split(' '))
            .ToDictionary(words => string.Join(' ', words[..^1]), words => int.Parse(words[^1], provider: null));
        var kinds = disagreements.ToLookup(item => item.Kind, item => item.Example);
        var counts = string.Join(", ", kinds.Select(kind => $"{kind.Key} {kind.Count()}"));
        TestContext.Progress.WriteLine($"{TestContext.CurrentContext.Test.Name}: {compared} compared; {counts}");
        var excess = kinds.Where(kind => kind.Count() > limits.GetValueOrDefault(kind.Key));
        Assert.That(excess.Select(kind => $"{kind.Key}: {string.Join("\n", kind.Take(20))}"), Is.Empty);
    }

    private static string Constitution(Molecule molecule) => Structure.CanonicalSmiles(
        molecule.With([.. molecule.Atoms.Select(atom => atom with { Isotope = 0 })], centers: [], doubleBonds: []));

    private static string WhyReadDifferently(Comparison item) => item switch
    {
        _ when item.Source.HasAssumptions => "query bond",
        _ when item.Molecule.Atoms.Any(atom => atom.Label is not null) => "label",
        _ when item.Molecule.Atoms.Any(atom => atom is { Element: Elements.Hydrogen, Hydrogens: 1 }) => "dihydrogen",
        { Molecule.Atoms: [var atom] } when Elements.Valences(atom.Element).IsEmpty => "bare metal",
        _ when Constitution(item.Theirs) == Constitution(item.Molecule)
            && item.Theirs.StereoBonds.Length > item.Molecule.StereoBonds.Length => "overlapping bonds",
        _ => "unexplained",
    };

    private static string WhyMerged(string smiles) =>
        smiles.Contains("[H]") ? "explicit hydrogen"
        : smiles.Contains('+') || smiles.Contains("-]") || smiles.Contains("-2]") ? "charge"
        : smiles.Split(" = ").All(one => NormalForm.Of(SmilesReader.ReadMolecule(one)).Groups.Length > 0) ? "mobile proton"
        : "unexplained";

    private static string WhySplit(string smiles) => smiles.Contains("[H-]") || smiles.Contains("[BH4-]") ? "hydride" : "unexplained";

    private static string WhyOtherSymmetry(Comparison item)
    {
        var form = NormalForm.Of(item.Molecule);
        var atoms = form.Molecule.Atoms;
        return form.Groups.Any(group => group.Members.Count(member => atoms[member].Element == Elements.Nitrogen) > 1) ? "amidine"
            : atoms.Any(atom => atom is { Element: Elements.Boron, Charge: -1 }) ? "hydride"
            : item.Fields[1].Contains('p') ? "phosphorus"
            : item.Name.Contains('c') && !item.Fields[1].Contains('c') ? "bond shift"
            : "unexplained";
    }

    /// <param name="Source">The text that both read.</param>
    /// <param name="Molecule">Our reading.</param>
    /// <param name="Name">Its canonical SMILES.</param>
    /// <param name="Fields">The toolkit's line: SMILES as read, identity key, and for RDKit the number of symmetries.</param>
    private sealed record Comparison(CorpusMolecule Source, Molecule Molecule, string Name, string[] Fields)
    {
        public Molecule Theirs => SmilesReader.ReadMolecule(Fields[0]);

        public bool IsReadAlike { get; } = Structure.CanonicalSmiles(SmilesReader.ReadMolecule(Fields[0])) == Name;

        public override string ToString() => $"{Name} in {Source.Source}: {string.Join(' ', Fields)}";
    }
}
