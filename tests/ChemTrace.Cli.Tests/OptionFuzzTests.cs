using ChemTrace.Cli.Shell;
using ChemTrace.Reference;

namespace ChemTrace.Cli.Tests;

/// <summary>Whatever is done to the value of an option, or to the table that it names, the run gives a result or says why not.</summary>
[Category("Fuzz")]
public class OptionFuzzTests
{
    private const int Copies = 30;
    private const string Letters = "r: A (abc) -> B (cb) + C (a)";
    private const string Smiles = "[CH3:1][CH:2]=O>>[CH3:1][CH2:2]O";

    [TestCase("trace - --label", "[1,2-13C2,3-14C]A")]
    [TestCase("trace - --label", "A:1,2-3")]
    [TestCase("trace - --only", "B:1,2")]
    [TestCase("trace - --max-rows", "1.5e3")]
    [TestCase("compounds - --symmetric", "A:3,2,1")]
    [TestCase("explain - --label A --compound B --pattern", "A:3|A:2")]
    public void Run_MutatedValue_IsNeverAnInternalError(string line, string value) =>
        Mutate(value, text => CliRun.WithInput(Letters, [.. line.Split(' '), text]));

    [TestCase(Smiles, "compounds - --compounds", "name,smiles\n\"a, b\",[CH3:1][CH:2]=O\nc,C[C@H](N)C(=O)[O-]\n")]
    [TestCase(Letters, "design - --substrate A --measure B --tracers", "tracer;price\n[2-13C]A;1,5\n[1,3-13C]A;2.000,5\n")]
    public void Run_MutatedTable_IsNeverAnInternalError(string network, string line, string table)
    {
        using var folder = new TemporaryFolder();
        Mutate(table, text => CliRun.WithInput(network, [.. line.Split(' '), folder.Write("table.csv", text)]));
    }

    [Test]
    public void Run_MutatedStartTable_IsNeverAnInternalError()
    {
        using var folder = new TemporaryFolder();
        string[] line = ["expand", "--rules", Repository.File("rules/formose/enolization.gml"), "--rounds", "1", "-o", folder["out.json"]];
        Mutate("name,smiles,dfs\na,OCC=O,\nb,,CC(=O)\n", text => CliRun.Of([.. line, "--start", folder.Write("start.csv", text)]));
    }

    private static void Mutate(string sample, Func<string, CliRun> run)
    {
        var clean = run(sample);
        Assert.That(clean.ExitCode, Is.EqualTo(ExitCode.Done), clean.Error);
        foreach (var (seed, text) in Fuzzer.Mutate(sample, Copies))
        {
            var outcome = run(text);
            Assert.That(outcome.ExitCode, Is.Not.EqualTo(ExitCode.InternalError), $"seed {seed}\n{text}\n{outcome.Error}");
        }
    }
}
