using static ChemTrace.Formats.Tests.Flux.FluxFiles;

namespace ChemTrace.Formats.Tests.Flux;

public sealed class NetwFormatTests
{
    [Test]
    public void Read_Model_GivesArrowsAndIdsTheirMeaning()
    {
        var network = Read("""
            ### First
            r1: P (αβ1) + 2*ATP () ->> Q (β1) + CO2 (α) # comment
            ### Second
            Q (ab+ba) <->> M (ab)
            bio: 0.5 M ->> X
            """);

        Assert.That(Maps(network), Is.EqualTo(["r1: P -> Q + CO2 bca", "r2.1: Q <-> M ab,ba"]));
        Assert.That(Flows(network), Is.EqualTo(["bio M -0.5"]));
        Assert.That(network.Notes, Is.Empty);
    }

    [TestCase("v1|A (ab) ->> B (ab)", "v1: A -> B ab")]
    [TestCase("|v1||A (ab)|->> B (ab)", "v1: A -> B ab")]
    [TestCase("|A|(ab) ->> B (ab)", "r1.1: A -> B ab")]
    [TestCase("v: A (ab) ->> B (0.50 ab + 0.50 ba)", "v: A -> B ab,ba")]
    [TestCase("v: A (abc) ->> B (1/3 abc + 1/3*bca + .333cab)", "v: A -> B abc,bca,cab")]
    [TestCase("v: A (12) ->> B (12+21)", "v: A -> B ab,ba")]
    public void Read_TabsAndWeights_AreUnderstood(string line, string expected)
    {
        var network = Read(line, "model.netw");

        Assert.That(Maps(network), Is.EqualTo([expected]));
        Assert.That(network.Notes, Is.Empty);
    }

    [Test]
    public void Read_Coefficient_MayHaveAStarOrASpace() =>
        Assert.That(Flows(Read("r: A (a) ->> B (a)\nbio|0.5*A () + 2 B () ->> X ()")), Is.EqualTo(["bio A -0.5", "bio B -2"]));

    [Test]
    public void Read_PlainArrow_IsOneWayWithANote()
    {
        var network = Read("r1: A (a) -> B (a)", "model.netw");

        Assert.That(Maps(network), Is.EqualTo(["r1: A -> B a"]));
        Assert.That(network.Notes.Single().Message, Does.Contain("net flux be negative"));
    }
}
