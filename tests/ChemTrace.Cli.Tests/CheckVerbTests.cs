namespace ChemTrace.Cli.Tests;

public class CheckVerbTests
{
    [TestCase("a: A (ab) -> B (a)", "a", "unbalanced")]
    [TestCase("a: A (a) -> B (a)\nb: B (a) -> C (a", "b", "rejected")]
    [TestCase("a: A (a) -> B (a)\nt: A (a) -> A (a)", "A", "never-made")]
    [TestCase("a: A (a) -> B (a)", "B", "never-used")]
    [TestCase("O[CH2:1][CH2:2][CH2:3][CH2:4][CH3:5]>>O=[CH:3][CH2:1][CH2:5][CH2:2][CH3:4] x", "x", "suspect-map")]
    public void Check_DoubtfulInput_HasItsFinding(string text, string id, string kind)
    {
        var run = CliRun.WithInput(text, "check", "-", "--json");
        var findings = run.Json.GetProperty("findings").EnumerateArray()
            .Select(f => (f.GetProperty("id").GetString(), f.GetProperty("kind").GetString()));

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(findings, Does.Contain((id, kind)));
    }

    [Test]
    public void Check_SoundCycle_FindsNothing() =>
        Assert.That(CliRun.WithInput("a: A (ab) <-> B (ba)", "check", "-").Out, Is.EqualTo("Nothing wrong or doubtful was found.\n"));

    [Test]
    public void Check_StrictWithARejectedRecord_Fails() =>
        Assert.That(CliRun.WithInput("a: A (a -> B", "check", "-", "--strict").ExitCode, Is.EqualTo(1));
}
