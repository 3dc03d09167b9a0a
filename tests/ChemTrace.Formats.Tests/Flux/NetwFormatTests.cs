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

    [Test]
    public void Read_PlainArrow_IsOneWayWithANote()
    {
        var network = Read("r1: A (a) -> B (a)", "model.netw");

        Assert.That(Maps(network), Is.EqualTo(["r1: A -> B a"]));
        Assert.That(network.Notes.Single().Message, Does.Contain("net flux be negative"));
    }
}
