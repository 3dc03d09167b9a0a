using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks;

/// <summary>Exact counts on the corpus' E. coli networks.</summary>
public class ScaleTests
{
    private const string Central = "models/ecoli-central.txt";
    private const string Genome = "models/ecoli-genome.txt";
    private const string Structures = "reactions/ecoli-genome.csv";

    [TestCase(Central, "[1-13C]Glc.ex", "4635", "8775335")]
    [TestCase(Central, "Glc.ex:1,2", "232864", null)]
    [TestCase(Central, "Glc.ex:1,2,3", "4812725", "70397857416397")]
    [TestCase(Central, "Glc.ex", "417067781", "5107011255875774260")]
    [TestCase(Central, null, "5623801669548117036557", null)]
    [TestCase(Genome, "[U-13C]glc-D[out]", "288103080351270159492167474026324852392739516798253943", null)]
    public void Run_OnEColi_GivesTheKnownCounts(string file, string? label, string instances, string? hyperedges)
    {
        var network = NetworkReader.Read(Repository.Corpus(file));

        var result = Saturation.Run(network, label is null ? Configuration.Identity(network) : Labeling.Configure(network, label));

        Assert.That((result.IsComplete, $"{result.InstanceCount}"), Is.EqualTo((true, instances)));
        Assert.That($"{result.HyperedgeCount}", hyperedges is null ? Is.Not.EqualTo("0") : Is.EqualTo(hyperedges));
    }

    [Test]
    public void Run_WithEveryGlucoseAtomItsOwnOrigin_GivesTheKnownGenomeScaleCounts()
    {
        var network = NetworkReader.Read(Repository.Corpus(Genome));

        var result = Saturation.Run(network, Labeling.Configure(network, "glc-D[out]"));

        Assert.That($"{result.InstanceCount}", Does.StartWith("1638").And.Length.EqualTo(150));
        Assert.That(((long)result[network.Find("ala-L[c]")].Count, (long)result[network.Find("trp-L[c]")].Count),
            Is.EqualTo((343L, 1977326743L)));
    }

    [TestCase(Central, "Glc.ex:1,2")]
    [TestCase("reactions/ecoli-core-rxn", "[1-13C]glc_D[e]")]
    public void Run_AgreesWithGringo_ForEveryCompound(string file, string label)
    {
        var network = NetworkReader.Read(Repository.Corpus(file));
        var start = Labeling.Configure(network, label);
        using var folder = new TemporaryFolder();

        var output = Peers.Run("gringo", "--text", folder.Write("saturation.lp", Datalog.Write(network, start)));

        Assert.That(Saturation.Run(network, start).Sets.Select(set => (long)set.Count), Is.EqualTo(Datalog.Counts(output)));
    }

    [Test]
    public void Run_OnTheGenomeScaleStructures_AgreesWithTheBackwardSearchForSmallCompounds([Values] bool isReversible)
    {
        var network = NetworkReader.Read(Repository.Corpus(Structures), new() { IsReversible = isReversible });
        var start = Labeling.Configure(network, "[U-13C]D-glucose");
        var small = network.Templates.Where(template => template.Size <= 5).ToList();

        var whole = Saturation.Run(network, start);
        var narrowed = Saturation.Run(network, start, new() { Only = [.. small.Select(template => new Fragment(template))] });

        Assert.That(whole.IsComplete && narrowed.IsComplete);
        Assert.That(small, Has.Count.GreaterThan(100));
        Assert.That(small.Where(template => !whole[template].SequenceEqual(narrowed[template])), Is.Empty);
    }
}
