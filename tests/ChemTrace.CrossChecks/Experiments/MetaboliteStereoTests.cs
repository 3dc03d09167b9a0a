using System.Text.Json;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Tables;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Experiments;

/// <summary>Has RDKit read the dictionary, since a wrong center there would be a wrong answer for every user.</summary>
public class MetaboliteStereoTests
{
    private static readonly string Dictionary = Repository.File("data/metabolites.csv");

    private static JsonElement Facts => field.ValueKind != JsonValueKind.Undefined ? field : field = JsonElement.Parse(
        Peers.Run(
            Peers.Python, Repository.File("scripts/metabolite_facts.py"), Dictionary, Repository.Corpus("reactions/ecoli-genome.csv")));

    [TestCase("aldehydo-D-glucose", "2R 3S 4R 5R")]
    [TestCase("aldehydo-D-mannose", "2S 3S 4R 5R")]
    [TestCase("aldehydo-D-galactose", "2R 3S 4S 5R")]
    [TestCase("aldehydo-D-ribose", "2R 3R 4R")]
    [TestCase("aldehydo-D-xylose", "2R 3S 4R")]
    [TestCase("alpha-D-glucose", "1S 2R 3S 4S 5R")]
    [TestCase("beta-D-glucose", "1R 2R 3S 4S 5R")]
    [TestCase("keto-D-fructose", "3S 4R 5R")]
    [TestCase("beta-D-fructose", "2R 3S 4S 5R")]
    [TestCase("D-ribulose 1,5-bisphosphate", "3R 4R")]
    [TestCase("D-glyceraldehyde 3-phosphate", "2R")]
    [TestCase("isocitrate", "2R 3S")]
    [TestCase("L-lactate", "2S")]
    [TestCase("L-cysteine", "2R")]
    public void Centers_OfAChiralCompound_AreThoseOfItsSystematicName(string name, string centers) =>
        Assert.That(Facts.GetProperty("centers").GetProperty(name).GetString(), Is.EqualTo(centers));

    [TestCase("citrate", "3R")]
    [TestCase("glycerol", "2S")]
    [TestCase("L-valine", "2S 3R")]
    [TestCase("L-leucine", "2S 4R")]
    [TestCase("CoA", "7R 8R 12R 13R 14S 15R")]
    public void Centers_WithTheLowerArmHeavy_FollowTheDocumentedConvention(string name, string centers) =>
        Assert.That(Facts.GetProperty("centers").GetProperty(name).GetString(), Is.EqualTo(centers));

    [Test]
    public void Structures_OfAGenomeScaleModel_MatchTheEntriesOfTheirNames()
    {
        var entries = Table.Read(InputFile.FromPath(Dictionary)).Skip(1)
            .SelectMany(row => row[2].Split(';').Append(row[0]), (row, name) => (name, Entry: row[0]))
            .ToLookup(each => each.name, each => each.Entry, StringComparer.OrdinalIgnoreCase);

        // The model draws glyceraldehyde 3-phosphate without its stereocenter.
        var known = Facts.GetProperty("matches").EnumerateObject()
            .Where(match => entries.Contains(match.Name) && match.Name != "glyceraldehyde 3-phosphate")
            .ToList();

        Assert.That(known, Has.Count.GreaterThan(150));
        Assert.That(known.Where(match => !entries[match.Name].Contains(match.Value.GetString())).Select(match => match.Name), Is.Empty);
    }
}
