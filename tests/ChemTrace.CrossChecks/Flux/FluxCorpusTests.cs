using System.Globalization;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks;

/// <summary>Reads the published models of every flux tool in the corpus.</summary>
public sealed class FluxCorpusTests
{
    /// <summary>Each model, with its numbers of mapped and of reversible reactions and of traced compounds, and a substrate.</summary>
    private static readonly (string Path, int Reactions, int Reversible, int Compounds, string Substrate)[] Models =
    [
        ("antoniewicz-toy/antoniewicz_mininetwork.fml", 6, 0, 6, "A"),
        ("antoniewicz-toy/openflux_model.csv", 7, 0, 7, "A"),
        ("antoniewicz-toy/reactions.csv", 5, 1, 6, "A"),
        ("antoniewicz-tca/reactions.tsv", 7, 1, 9, "AcCoA"),
        ("antoniewicz-tca/Example_0_toymodel_model.txt", 8, 0, 9, "AcCoA"),
        ("ecoli-central.txt", 62, 20, 56, "Glc.ex"),
        ("ecoli-freeflux/synthetic_reactions.tsv", 62, 20, 56, "Glc.ex"),
        ("ecoli-freeflux/synthetic_reactions.xlsx", 62, 20, 56, "Glc.ex"),
        ("ecoli-fluxml/ecoli_model_level_1.fml", 72, 26, 57, "Gluc_ext"),
        ("ecoli-ftbl/e_coli.ftbl", 86, 14, 81, "Gluc_1"),
        ("ecoli-netw/e_coli.netw", 86, 14, 81, "Gluc_1"),
        ("ecoli-inca/bfair_reactions.txt", 88, 0, 61, "glc_DASH_D_e.ext"),
        ("ecoli-mfapy/Example_2_Ecoli_model.txt", 72, 0, 51, "SubsGlc"),
        ("openflux-samples/adipocyte_model.txt", 65, 0, 50, "GLC_in"),
        ("openflux-samples/modelInput_sample.txt", 14, 0, 14, "PYR_EX"),
    ];

    private static IEnumerable<TestCaseData> Counts => Models.Select(m => new TestCaseData(m.Path, m.Reactions, m.Reversible, m.Compounds));

    [TestCaseSource(nameof(Counts))]
    public void Read_PublishedModel_RejectsNothing(string path, int reactions, int reversible, int compounds)
    {
        var network = Read(path);

        Assert.That(
            (network.Reactions.Length, network.Reactions.Count(reaction => reaction.IsReversible), network.Templates.Length),
            Is.EqualTo((reactions, reversible, compounds)));
    }

    [TestCase("A")]
    [TestCase("[2-13C]A")]
    [TestCase("D:1,3")]
    public void Read_ToyModel_GivesTheSamePatternsInEachDialect(string label)
    {
        // OpenFLUX's version has an intermediate of its own.
        List<string> Shared(string name) => Patterns(Read($"antoniewicz-toy/{name}"), label).FindAll(pattern => pattern[0] != 'G');
        var expected = Shared("reactions.csv");

        Assert.That(expected, Has.Count.GreaterThan(10));
        Assert.That(Shared("antoniewicz_mininetwork.fml"), Is.EqualTo(expected));
        Assert.That(Shared("openflux_model.csv"), Is.EqualTo(expected));
    }

    [Test]
    public void Read_TcaModel_GivesTheSamePatternsFromFreeFluxAndMfapy()
    {
        // The FreeFlux file scrambles succinate only where it is used, and mfapy's flag also where it is made.
        static IEnumerable<string> Shared(string name) => Patterns(Read($"antoniewicz-tca/{name}"), "AcCoA")
            .Where(pattern => !pattern.StartsWith("Suc", StringComparison.Ordinal))
            .Select(pattern => pattern.Replace("OAC", "OAA").Replace("CO2ex", "CO2"));

        Assert.That(Shared("Example_0_toymodel_model.txt"), Is.EquivalentTo(Shared("reactions.tsv")));
    }

    [Test]
    public void Read_FreeFluxEColi_GivesTheCountsOfTheLetterModel(
        [Values("tsv", "xlsx")] string extension, [Values("[1-13C]Glc.ex=4635", "Glc.ex:1,2=232864", "Glc.ex=417067781")] string expected)
    {
        var label = expected.Split('=')[0];
        var result = Saturate(Read($"ecoli-freeflux/synthetic_reactions.{extension}"), label);

        Assert.That(result.InstanceCount.ToString(CultureInfo.InvariantCulture), Is.EqualTo(expected.Split('=')[1]));
        Assert.That(Sizes(result), Is.EqualTo(Sizes(Saturate(Read("ecoli-central.txt"), label))));
    }

    [Test]
    public void Read_FreeFluxBiomass_BecomesUnmappedFlows()
    {
        var flows = Read("ecoli-freeflux/synthetic_reactions.tsv").UnmappedFlows;

        Assert.That(flows.Select(flow => flow.ReactionId), Has.Exactly(31).Items.And.All.EqualTo("biom"));
        Assert.That(flows.Single(flow => flow.Template.Name == "AcCoA").Coefficient, Is.EqualTo(-2.51));
    }

    [Test]
    public void Read_Ftbl_AgreesWithTheNetwFileThatInfluxMadeOfIt()
    {
        static IEnumerable<string> Rules(string path) => Read(path).Reactions.Select(reaction => $"{reaction} {reaction.Maps.Single()}");

        Assert.That(Rules("ecoli-ftbl/e_coli.ftbl"), Is.EqualTo(Rules("ecoli-netw/e_coli.netw")));
    }

    private static Network Read(string path) => NetworkReader.Read(Repository.Corpus($"models/{path}"));

    private static Saturation Saturate(Network network, string label) => Saturation.Run(network, Labeling.Configure(network, label));

    private static IEnumerable<string> Sizes(Saturation result) => result.Sets.Select(set => $"{set.Template} {set.Count}");

    private static List<string> Patterns(Network network, string label) =>
        [.. Saturate(network, label).Instances.Select(instance => instance.ToString())];
}
