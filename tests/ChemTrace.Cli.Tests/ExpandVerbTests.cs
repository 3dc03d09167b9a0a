using ChemTrace.Reference;

namespace ChemTrace.Cli.Tests;

public sealed class ExpandVerbTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private static string[] Formose => ["expand", "--rules", Repository.File("rules/formose"), "--start", "C=O", "OCC=O"];

    public void Dispose() => _folder.Dispose();

    [Test]
    public void Expand_Formose_CountsAsModDoesAndWritesEveryMap()
    {
        var json = CliRun.Of([.. Formose, "--max-carbons", "3", "-o", _folder["formose.txt"], "--json"]).Json;

        Assert.That(json.GetProperty("complete").GetBoolean());
        Assert.That((json.GetProperty("compounds").GetInt32(), json.GetProperty("reactions").GetInt32()), Is.EqualTo((6, 8)));
        Assert.That(File.ReadAllLines(_folder["formose.txt"]), Has.Length.EqualTo(14).And.Some.Contains("dihydroxyacetone (cba)"));
    }

    [Test]
    public void Expand_GrammarThatNeverCloses_StopsAndKeepsTheOldFile()
    {
        var output = _folder.Write("old.json", "old");
        var run = CliRun.Of([.. Formose, "--max-compounds", "30", "-o", output, "--json"]);

        Assert.That((run.ExitCode, run.Json.GetProperty("stop").GetString()), Is.EqualTo((3, "compound-limit")));
        Assert.That(run.Error, Does.Contain("limit of 30 compounds").And.Contain("--max-carbons"));
        Assert.That(File.ReadAllText(output), Is.EqualTo("old"));
    }

    [Test]
    public void Expand_Rounds_WritesANetworkThatIsNotComplete()
    {
        var run = CliRun.Of([.. Formose, "--rounds", "2", "-o", _folder["rounds.json"], "--json"]);

        Assert.That((run.ExitCode, run.Json.GetProperty("complete").GetBoolean()), Is.EqualTo((0, false)));
        Assert.That(_folder["rounds.json"], Does.Exist);
    }

    [Test]
    public void Expand_TooManyMapsForTheFormat_IsNotComplete()
    {
        var json = CliRun.Of([.. Formose, "--max-carbons", "3", "--max-maps", "1", "-o", _folder["few.txt"], "--json"]).Json;

        Assert.That((json.GetProperty("complete").GetBoolean(), json.GetProperty("rejected").GetInt32()), Is.EqualTo((false, 6)));
    }

    [Test]
    public void Expand_Glycolysis_GivesThePapersThreePyruvates()
    {
        var trace = CliRun.Of("trace", ExpandShipped("glycolysis"), "--label", "glucose", "--target", "pyruvate");

        Assert.That(
            trace.Out.Split().Where(word => word.StartsWith("glucose:", StringComparison.Ordinal) && word.Contains('|')),
            Is.EquivalentTo(new[] { "glucose:1|glucose:2|glucose:3", "glucose:3|glucose:2|glucose:1", "glucose:4|glucose:5|glucose:6" }));
    }

    [Test]
    public void Expand_PentosePhosphate_LosesC1AndMovesTwoOrThreeCarbons()
    {
        var text = File.ReadAllText(ExpandShipped("pentose-phosphate", "--max-carbons", "7"));

        Assert.That(text, Does.Contain("6-phosphogluconate (abcdef) -> CO2 (a) + "));
        Assert.That(text, Does.Match(@"ribulose.*\(abcde\) \+ .*ribose.*\(fghij\) -> .* \(cde\) \+ .* \(abfghij\)"));
        Assert.That(text, Does.Match(@"3-phosphate"" \(abc\) \+ .*7-phosphate"" \(defghij\) -> .* \(ghij\) \+ .* \(defabc\)"));
    }

    // Succinate has two ends to lose a proton from. A proton tells the arms of the second apart, and nothing the methyls of the third.
    [TestCase("OC(=O)CCC(=O)O", 2)]
    [TestCase("OC(=O)CN(CCN)CC[NH3+]", 1)]
    [TestCase("OC(=O)CC(C)C", 2)]
    public void Expand_Deprotonation_GivesTheMapsOfTheGraphsAsDrawn(string acid, int maps) =>
        Assert.That(Deprotonate(acid), Has.Length.EqualTo(maps));

    [Test]
    public void Expand_StartWithStereo_KeepsTheNameOfThatIsomer([Values("L", "D")] string hand) =>
        Assert.That(Deprotonate(hand == "L" ? "N[C@@H](C)C(=O)O" : "N[C@H](C)C(=O)O")[0], Does.StartWith($"acid: {hand}-alanine (abc)"));

    [Test]
    public void Expand_CompoundsTable_NamesAndNumbersProducts() => Assert.That(
        Deprotonate("OC(=O)CCF", "--compounds", _folder.Write("own.csv", "name,smiles\nFPA,O[C:3](=O)[CH2:2][CH2:1]F\n"))[0],
        Does.Match(@"^acid: FPA \(abc\) -> ""?FPA\(1-\)""? \(abc\)$"));

    [Test]
    public void Expand_EveryKindOfStart_IsRead()
    {
        var table = _folder.Write("start.csv", "Name;SMILES;DFS\none;C=O;\ntwo;;CC=O\n");
        var graph = _folder.Write("ion.gml", """graph [ node [ id 0 label "H+" ] ]""");
        string[] start = ["--start", table, graph, "glycolaldehyde", "O.N", "--start-dfs", "[CoA]S"];
        var run = CliRun.Of([.. Formose[..3], .. start, "--rounds", "1", "-o", _folder["all.txt"], "--json"]);

        Assert.That(run.Json.GetProperty("compounds").GetInt32(), Is.EqualTo(7 + 2));
        Assert.That(File.ReadAllText(_folder["all.txt"]), Does.Contain("two (ab) ->"));
    }

    [Test]
    public void Expand_NoRuleApplies_WarnsAndWritesAnEmptyNetwork([Values("none.json", "none.txt", "none.csv")] string name)
    {
        var run = CliRun.Of([.. Formose[..3], "--start", "CCC", "-o", _folder[name], "--json"]);

        Assert.That((run.ExitCode, run.Json.GetProperty("reactions").GetInt32(), File.Exists(_folder[name])), Is.EqualTo((0, 0, true)));
        Assert.That(run.Error, Does.Contain("no rule makes a reaction"));
    }

    [TestCase(1, false, "CO")]
    [TestCase(0, true, "CO", "*C")]
    [TestCase(1, false, "CO", "*C", "--label-type", "term")]
    [TestCase(0, false, "CO", "*C", "--label-type", "string")]
    public void Expand_StarInARule_IsAWildcardOrWarnedOf(int reactions, bool warns, params string[] start)
    {
        var rule = _folder.Write("star.dfs", "[*]1[O]2[H]3>>[*]1[S]2[H]3");
        var run = CliRun.Of(["expand", "--rules", rule, "--start", .. start, "-o", _folder["star.txt"], "--json"]);

        Assert.That((run.Json.GetProperty("reactions").GetInt32(), run.Error.Contains("--label-type")), Is.EqualTo((reactions, warns)));
    }

    [Test]
    public void Expand_NamesOfOtherForms_ShowsThemAndTheGrammarsTable()
    {
        var rules = Repository.File("rules/glycolysis");
        var run = CliRun.Of("expand", "--rules", rules, "--start", "glucose", "ATP", "-o", _folder["named.txt"]);

        Assert.That(run.Error, Does.Match("'glucose' does not react; in the dictionary it is .*1").And.Contain("'ATP'"));
        Assert.That(run.Error, Does.Contain($"--start {Path.Join(rules, "start.csv")}"));
    }

    [Test]
    public void Expand_IdleNameWhileEveryRuleApplies_SaysNothing() =>
        Assert.That(CliRun.Of([.. Formose, "water", "--max-carbons", "3", "-o", _folder["water.txt"]]).Error, Is.Empty);

    [Test]
    public void Expand_ProductThatSmilesCannotHold_NamesItAndOtherFormats()
    {
        var rule = _folder.Write("reduce.dfs", "[C]1:[C]2.[H]3[H]4>>[C]1([H]3)[C]2[H]4");
        var run = CliRun.Of("expand", "--rules", rule, "--start", "c1ccccc1", "[H][H]", "--rounds", "2", "-o", _folder["ring.smi"]);

        Assert.That((run.ExitCode, File.Exists(_folder["ring.smi"])), Is.EqualTo((1, false)));
        Assert.That(run.Error, Does.Contain("in reaction reduce").And.Contain("write .txt or .json"));
    }

    [Test]
    public void Convert_DumpWithSeveralFilesAfterOneRulesOption_ReadsThemAllAsRules()
    {
        var dump = _folder.Write("old.dg", "numVertices: 2 numEdges: 1 numRules: 1 vertex: 0 \"a\" \"[C][O]\" vertex: 1 \"b\" \"[C][S]\" "
            + "rule: 0 \"second\" edge: 2 0 -1 2");
        string[] rules = [_folder.Write("first.dfs", "[N]1>>[P]1"), _folder.Write("second.dfs", "[O]1>>[S]1")];

        var run = CliRun.Of(["convert", dump, "--rules", .. rules, "-o", _folder["old.json"], "--json"]);

        Assert.That(run.Json.GetProperty("converted").GetInt32(), Is.EqualTo(1));
    }

    [TestCase(1, "is no file and no known compound", "--start", "C(C")]
    [TestCase(1, "no such file or folder", "--start", "C=O", "--rules", "missing")]
    [TestCase(1, "path of the rules is empty", "--start", "C=O", "--rules", "")]
    [TestCase(2, "--start")]
    [TestCase(2, "Did you mean '--max-carbons'", "--start", "C=O", "--max-carbon", "3")]
    public void Expand_BadArguments_SaysWhyAndWritesNothing(int exitCode, string cause, params string[] arguments)
    {
        var run = CliRun.Of([.. Formose[..3], .. arguments, "-o", _folder["none.json"]]);

        Assert.That((run.ExitCode, File.Exists(_folder["none.json"])), Is.EqualTo((exitCode, false)));
        Assert.That(run.Error, Does.Contain(cause));
    }

    [Test]
    public void Convert_DumpWithAnEdgeWithoutRule_RejectsItAlone()
    {
        var dump = _folder.Write("small.dg", """
            version: 2 numVertices: 2 numEdges: 2 numRules: 1
            vertex: 0 "keto" "OCC=O"
            vertex: 1 "enol" "OC=CO"
            rule: 0 "enolization"
            edge: 2 1 0 -1 2
            edge: 3 0 -2 1
            """);
        var run = CliRun.Of("convert", dump, "--rules", Repository.File("rules/formose"), "-o", _folder["dump.txt"]);

        Assert.That(run.Error, Does.Contain("small.dg:6").And.Contain("edge 3 (enol -> keto) has no rule"));
        Assert.That(
            File.ReadAllLines(_folder["dump.txt"]), Is.EqualTo(new[] { "e2: keto (ab) -> enol (ab)", "e2: keto (ab) -> enol (ba)" }));
    }

    private string ExpandShipped(string grammar, params string[] options)
    {
        var (rules, output) = (Repository.File($"rules/{grammar}"), _folder[$"{grammar}.txt"]);
        var run = CliRun.Of(["expand", "--rules", rules, "--start", Path.Combine(rules, "start.csv"), "-o", output, .. options]);
        Assert.That(run.Out, Does.Contain("closed").And.Not.Contain("never applied"));
        return output;
    }

    private string[] Deprotonate(string acid, params string[] options)
    {
        var rule = _folder.Write("acid.dfs", "[O]1=[C]2[O]3[H]4>>[O]1=[C]2[O-]3.[H+]4");
        var run = CliRun.Of(["expand", "--rules", rule, "--start", acid, "-o", _folder["acid.txt"], "--rounds", "1", .. options]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return File.ReadAllLines(_folder["acid.txt"]);
    }
}
