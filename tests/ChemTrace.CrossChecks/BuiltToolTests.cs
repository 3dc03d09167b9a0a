using ChemTrace.Cli;
using ChemTrace.Cli.Shell;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks;

/// <summary>The native build drops code that it sees no use for. Each job here leans on another library, and must not notice.</summary>
public class BuiltToolTests
{
    [TestCase("trace data/tca.csv --label pyruvate --target oxaloacetate --source pyruvate --track pyruvate:2 -o OUT/trace")]
    [TestCase("convert CORPUS/reactions/ecoli-core-rxn -o OUT/transitions.parquet --ledger OUT/ledger.csv")]
    [TestCase("convert CORPUS/models/ecoli-freeflux/synthetic_reactions.xlsx -o OUT/model.fml")]
    [TestCase("convert CORPUS/models/ecoli-fluxml/ecoli_model_level_1.fml -o OUT/model.json")]
    [TestCase("convert CORPUS/grammar/3hp-dump-v3/033_DG.dg -o OUT/dump.txt")]
    [TestCase("convert OUT/../latin.txt --encoding windows-1250 -o OUT/latin.tsv")]
    [TestCase("simulate data/central-carbon.csv --fluxes data/central-carbon-fluxes.csv --label [1-13C]glucose --measure Ala -o OUT/ms")]
    [TestCase("explain data/glycolysis.csv --label glucose --compound pyruvate --pattern M+3 -o OUT/why")]
    public void Tool_AsBuilt_WritesWhatTheLibraryWrites(string command)
    {
        using var folder = new TemporaryFolder();
        folder.Write("latin.txt", [.. "r: A (a) -> B"u8, 0xE8, .. " (a)\n"u8]);
        Directory.CreateDirectory(folder["out"]);
        var arguments = Array.ConvertAll(command.Split(' '), word => word
            .Replace("data/", Repository.File("data/"), StringComparison.Ordinal)
            .Replace("CORPUS/", Repository.Corpus(".") + "/", StringComparison.Ordinal)
            .Replace("OUT/", folder["out"] + "/", StringComparison.Ordinal));
        Dictionary<string, string> Written() => Directory.GetFiles(folder["out"], "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, path => Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path))));
        using var output = new StringWriter();

        Assert.That(CommandLine.Run(arguments, new Terminal(output, TextWriter.Null, () => Stream.Null, false)), Is.Zero);
        var expected = Written();
        Directory.Delete(folder["out"], recursive: true);

        Assert.That(Peers.Run(Repository.File("artifacts/cli/chemtrace"), arguments), Is.EqualTo(output.ToString()));
        Assert.That(Written(), Is.Not.Empty.And.EquivalentTo(expected));
    }
}
