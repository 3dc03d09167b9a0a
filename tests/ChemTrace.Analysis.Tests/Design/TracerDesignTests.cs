using ChemTrace.Analysis.Design;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using ChemTrace.Formats;
using ChemTrace.Reference;

namespace ChemTrace.Analysis.Tests.Design;

public class TracerDesignTests
{
    private static readonly Network Glycolysis = NetworkReader.Read(Repository.File("data/glycolysis.txt"));

    [Test]
    public void Find_Glycolysis_GivesThePapersTracerAndOneMore() => Assert.That(Text(Find(Ask("pyruvate"))), Is.EqualTo("1,5 3,5"));

    [Test]
    public void Find_ByWholeMass_NamesThePairThatWeighsTheSame()
    {
        var design = Find(Ask("pyruvate") with { Detector = Detector.Mass });

        Assert.That(design.Tracers, Is.Empty);
        Assert.That(design.Obstacle, Does.Contain("glucose:1|glucose:2|glucose:3 and glucose:3|glucose:2|glucose:1"));
    }

    [Test]
    public void Find_ByMassWithAFragment_SplitsThatPair() =>
        Assert.That(
            Text(Find(Ask("pyruvate", "pyruvate:2,3") with { Detector = Detector.Mass })),
            Is.EqualTo("1,2,4 1,2,5 1,2,6 1,4,5 1,4,6 1,5,6 2,3,4 2,3,5 2,3,6 3,4,5 3,4,6 3,5,6"));

    [Test]
    public void Find_Detect_ShowsTheObservation()
    {
        var design = Find(Ask("pyruvate") with { Detect = ["EDA"] });

        Assert.That(Text(design), Is.EqualTo("1 3"));
        Assert.That(design.Tracers.Select(tracer => tracer.Observations.Single().Signal), Is.EqualTo(["13C|.|.", ".|.|13C"]));
    }

    [Test]
    public void Find_BeyondTheHorizon_SaysThatNoAtomArrives() =>
        Assert.That(
            TracerDesign.Find(Glycolysis, Ask("pyruvate"), new() { Steps = 6 }).Obstacle,
            Does.Contain("no atom of glucose reaches pyruvate within 6"));

    [Test]
    public void Find_UnknownReaction_GivesTheNearestIds() =>
        Assert.That(
            () => Find(Ask("pyruvate") with { Detect = ["eda"] }),
            Throws.TypeOf<InputException>().With.Message.Contains("ids are 'EDA'"));

    [Test]
    public void Find_SymmetricCompound_NeedNotTellAPatternFromItsMirrorImage()
    {
        var (chain, mirror) = (new Template("chain", 2), new Template("mirror", 2) { Symmetry = new(2, [[1, 0]]) });
        var network = new Network([new Reaction("r", [chain], [mirror], [new AtomMap([0, 1])]) { AppliesSymmetry = true }]);

        Assert.That(Text(TracerDesign.Find(network, new(chain, [new Fragment(mirror)]) { Detector = Detector.Mass })), Is.EqualTo("1 2"));
    }

    [TestCase(Detector.Positions, false)]
    [TestCase(Detector.Mass, false)]
    [TestCase(Detector.Positions, true)]
    [TestCase(Detector.Mass, true)]
    public void Find_RandomNetworks_AgreesWithOneRunForEachCandidate(Detector detector, bool detects)
    {
        var solved = 0;
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Create(random, symmetry: seed % 2 == 0);
            var substrate = network.Templates.MaxBy(template => template.Size)!;
            var measured = network.Templates[random.Next(network.Templates.Length)];
            var part = new Fragment(
                measured, Enumerable.Range(0, measured.Size).Shuffled(random).Take(random.Next(measured.Size) + 1));
            var question = new TracerQuestion(substrate, seed % 3 == 0 ? [part] : [new Fragment(measured), part])
            {
                Detector = detector,
                Detect = detects ? [.. network.Reactions.Take(random.Next(1, 3)).Select(reaction => reaction.Id)] : [],
            };
            var steps = random.GetItems<int?>([1, 1, 2, null], 1)[0];

            var design = TracerDesign.Find(network, question, new SaturationOptions { Steps = steps });

            var working = Enumerable.Range(1, (1 << substrate.Size) - 1)
                .Select(bits => Enumerable.Range(0, substrate.Size).Where(position => ((bits >> position) & 1) == 1).ToArray())
                .ToLookup(new TracerTrial(network, question, steps).Works);
            var smallest = working[true].Where(tracer => tracer.Length == working[true].Min(other => other.Length));
            Assert.That(design.Tracers.Select(tracer => tracer.Positions), Is.EquivalentTo(smallest), $"seed {seed}");
            Assert.That(working.All(group => group.All(tracer => design.Evaluate(tracer) is not null == group.Key)), $"seed {seed}");
            Assert.That(design.Obstacle is null, Is.EqualTo(working.Contains(true)));
            solved += design.Obstacle is null ? 1 : 0;
        }

        Assert.That(solved, Is.InRange(6, 54));
    }

    private static TracerQuestion Ask(params string[] measured) =>
        new(Glycolysis.Find("glucose"), [.. measured.Select(name => Labeling.ParseFragment(Glycolysis, name))]);

    private static TracerDesign Find(TracerQuestion question) => TracerDesign.Find(Glycolysis, question);

    private static string Text(TracerDesign design) =>
        string.Join(' ', design.Tracers.Select(tracer => string.Join(',', tracer.Positions.Select(position => position + 1))));
}
