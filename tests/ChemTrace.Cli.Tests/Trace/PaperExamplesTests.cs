using System.Text.Json;
using ChemTrace.Reference;

namespace ChemTrace.Cli.Tests.Trace;

/// <summary>The paper's three examples, from letter notation and from mapped SMILES.</summary>
[TestFixture("txt")]
[TestFixture("csv")]
public sealed class PaperExamplesTests(string format)
{
    private const string FromPyruvate = "--label pyruvate --unlabeled oxaloacetate --background none";

    private string OneSdhMap => format == "csv" ? "--pin SDH" : "";

    [Test]
    public void Trace_Formaldehyde_Has7Rules24InstancesAnd29Hyperedges()
    {
        var json = Trace("formaldehyde", "");

        Assert.That(
            (json.GetProperty("rules").GetInt32(), Size(json), json.GetProperty("complete").GetBoolean()), Is.EqualTo((7, "24/29", true)));
    }

    [TestCase(0, "5", false)]
    [TestCase(1, "12", false)]
    [TestCase(2, "21", false)]
    [TestCase(3, "24", true)]
    public void Trace_FormaldehydeBySteps_GrowsToTheFixedPoint(int steps, string instances, bool complete)
    {
        var json = Trace("formaldehyde", $"--steps {steps}");

        Assert.That(
            (json.GetProperty("instances").GetString(), json.GetProperty("complete").GetBoolean()), Is.EqualTo((instances, complete)));
    }

    [Test]
    public void Trace_SourceFormaldehyde_Has18InstancesOfWhich14ArePrimary()
    {
        var source = Trace("formaldehyde", "--source formaldehyde").GetProperty("sources")[0];

        Assert.That((Size(source), source.GetProperty("primary").GetString()), Is.EqualTo(("18/23", "14")));
    }

    [Test]
    public void Trace_TcaFromPyruvate_SettlesInThePapersTwoPatterns()
    {
        var json = Trace("tca", $"{OneSdhMap} {FromPyruvate} --target oxaloacetate");
        var target = json.GetProperty("targets")[0];
        var steady = target.GetProperty("steady").EnumerateArray().Single().GetProperty("patterns");

        Assert.That((Size(json), TargetSize(target)), Is.EqualTo(("89/93", "9/18")));
        Assert.That(
            steady.EnumerateArray().Select(pattern => pattern.GetString()),
            Is.EquivalentTo(new[] { "pyruvate:3|pyruvate:3|pyruvate:3|pyruvate:2", "pyruvate:2|pyruvate:3|pyruvate:3|pyruvate:3" }));
    }

    [Test]
    public void Trace_TcaWithAllSymmetricMaps_Has101Hyperedges()
    {
        var mirror = format == "txt" ? "SDH: succinate (abcd) -> fumarate (dcba)\n" : "";
        var text = File.ReadAllText(Repository.File($"data/tca.{format}")) + mirror;

        Assert.That(Size(CliRun.WithInput(text, ["trace", "-", "--json", .. FromPyruvate.Split(' ')]).Json), Is.EqualTo("89/101"));
    }

    [Test]
    public void Trace_TcaFromOxaloacetate_HasATargetGraphOf8Nodes()
    {
        var json = Trace("tca", $"{OneSdhMap} --label oxaloacetate --target oxaloacetate");

        Assert.That((Size(json), TargetSize(json.GetProperty("targets")[0])), Is.EqualTo(("82/83", "8/13")));
    }

    [TestCase("", "185/176")]
    [TestCase("--label glucose", "42/43")]
    public void Trace_Glycolysis_HasThePapersSize(string options, string size) =>
        Assert.That(Size(Trace("glycolysis", options)), Is.EqualTo(size));

    [TestCase("glucose", ".|.|. glucose:1|glucose:2|glucose:3 glucose:3|glucose:2|glucose:1 glucose:4|glucose:5|glucose:6")]
    [TestCase("[1,5-13C]glucose", ".|.|. .|.|13C .|13C|. 13C|.|.")]
    public void Trace_GlycolysisFromGlucose_TellsThreePyruvatesApart(string label, string patterns)
    {
        var steady = Trace("glycolysis", $"--label {label} --target pyruvate").GetProperty("targets")[0].GetProperty("steady");

        Assert.That(
            string.Join(' ', steady.EnumerateArray().Select(component => component.GetProperty("patterns")[0])), Is.EqualTo(patterns));
    }

    private static string Size(JsonElement json) =>
        $"{json.GetProperty("instances").GetString()}/{json.GetProperty("hyperedges").GetString()}";

    private static string TargetSize(JsonElement json) => $"{json.GetProperty("nodes")}/{json.GetProperty("edges")}";

    private JsonElement Trace(string network, string options)
    {
        var run = CliRun.Of(
            ["trace", Repository.File($"data/{network}.{format}"), "--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return run.Json;
    }
}
