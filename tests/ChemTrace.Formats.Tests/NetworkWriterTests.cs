using ChemTrace.Reference;

namespace ChemTrace.Formats.Tests;

public class NetworkWriterTests
{
    private const string Reactions = "[CH3:1][CH2:2]O>>[CH3:1][CH:2]=O ADH\n[CH3:1][CH2:2]Cl>>[CH3:1][CH2:2]O DH\n";

    [TestCase("net.json", null)]
    [TestCase("net.ftbl", null)]
    [TestCase("net.out", "json")]
    public void Write_ByExtensionOrName_ReadsBack(string name, string? format)
    {
        using var folder = new TemporaryFolder();
        NetworkWriter.Write(NetworkReader.Parse(Reactions), folder[name], format);

        Assert.That(NetworkReader.Read(folder[name]).Reactions.Select(reaction => reaction.Id), Is.EquivalentTo(new[] { "ADH", "DH" }));
    }

    [Test]
    public void Write_Json_KeepsWhichNumberingsAreTheDefault()
    {
        using var folder = new TemporaryFolder();
        NetworkWriter.Write(NetworkReader.Parse(Reactions), folder["net.json"]);
        var templates = NetworkReader.Read(folder["net.json"]).Templates;

        Assert.That(templates.Single(template => template.HasDefaultNumbering).Name, Is.EqualTo("CCCl"));
    }

    [Test]
    public void Write_UnknownExtension_WritesNothing()
    {
        using var folder = new TemporaryFolder();

        Assert.That(() => NetworkWriter.Write(NetworkReader.Parse(Reactions), folder["net.out"]), Throws.ArgumentException);
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }
}
