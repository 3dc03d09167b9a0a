using ChemTrace.Reference;

namespace ChemTrace.Cli.Tests;

public class CompoundsVerbTests
{
    [TestCase("succinate", 4, 2)]
    [TestCase("citrate", 6, 1)]
    public void Compounds_Json_GivesAtomsAndSymmetries(string name, int atoms, int symmetries)
    {
        var compound = CliRun.Of("compounds", Repository.File("data/tca.csv"), "--json").Json.GetProperty("compounds").EnumerateArray()
            .Single(item => item.GetProperty("name").GetString() == name);

        Assert.That(
            (compound.GetProperty("atoms").GetInt32(), compound.GetProperty("symmetries").GetInt32()),
            Is.EqualTo((atoms, symmetries)));
    }

    [Test]
    public void Compounds_Summary_ShowsWhichPositionsAreExchanged() =>
        Assert.That(CliRun.Of("compounds", Repository.File("data/tca.csv")).Out, Does.Match(@"\nfumarate +4 +2 .*\(1 4\)\(2 3\)"));
}
