using System.Numerics;

namespace ChemTrace.Core.Tests;

public class SaturationTests
{
    [Test]
    public void Run_WithTwoCopiesOfAnEduct_ReusesEachInstance()
    {
        var (monomer, dimer) = (new Template("monomer", 1), new Template("dimer", 2));
        var network = new Network([new Reaction("s0", [monomer, monomer], [dimer], [new AtomMap([0, 1])])]);

        var result = Saturation.Run(network, new([Instance.Identity(monomer), Instance.Unlabeled(monomer)]));

        Assert.That(result[dimer].Select(instance => instance.Pattern),
            Is.EqualTo(new[] { ".|.", ".|monomer:1", "monomer:1|.", "monomer:1|monomer:1" }));
        Assert.That((int)result.HyperedgeCount, Is.EqualTo(4));
    }

    [Test]
    public void Run_WithMoreSymmetricMapsThanCanBeListed_IsExact()
    {
        var flips = new PermutationGroup(120, Enumerable.Range(0, 60).Select(pair => Permutations.Embed([1, 0], 2 * pair, 120)));
        var (educt, product) = (new Template("A", 120), new Template("B", 120) { Symmetry = flips });
        var network =
            new Network([new Reaction("r", [educt], [product], [new AtomMap(Enumerable.Range(0, 120))]) { AppliesSymmetry = true }]);

        var result = Saturation.Run(network, new([Instance.Identity(educt)]));

        Assert.That((result[product].Count, result.HyperedgeCount), Is.EqualTo((BigInteger.Pow(2, 60), BigInteger.Pow(2, 60))));
    }

    [Test]
    public void Run_ThatOutgrowsItsFirstCollection_StaysExact([Values] bool byRounds)
    {
        var network = Examples.Shuffle(8);

        var result = Saturation.Run(network, Configuration.Identity(network), new() { KeepSteps = byRounds, FirstCollection = 100 });

        Assert.That((int)result[network.Find("deck")].Count, Is.EqualTo(40320));
        Assert.That(!byRounds || result.AtStep(1)[network.Find("deck")].Count == 3);
    }

    [Test]
    public void Run_PastALimit_SaysWhyAndWhatGrew([Values(StopReason.Memory, StopReason.Timeout, StopReason.Canceled)] StopReason reason)
    {
        var network = Examples.Shuffle(40);
        using var cancellation = new CancellationTokenSource();
        var options = reason switch
        {
            StopReason.Memory => new SaturationOptions { MaxMemory = 1 },
            StopReason.Timeout => new SaturationOptions { Timeout = TimeSpan.FromMilliseconds(20) },
            _ => new SaturationOptions { Progress = new Listener(cancellation.Cancel) },
        };

        var result = Saturation.Run(network, Configuration.Identity(network), options, cancellation.Token);

        Assert.That((result.StopReason, result.IsComplete), Is.EqualTo((reason, false)));
        Assert.That(result.Largest[0].Name, Is.EqualTo("deck"));
        Assert.That(result[network.Find("deck")].Contains(Instance.Identity(network.Find("deck"))));
        Assert.That(() => result.Hyperedges, Throws.InvalidOperationException);
    }

    [Test]
    public void Run_ByRoundsPastALimit_KeepsTheFinishedRounds()
    {
        var network = Examples.Shuffle(40);

        var stopped = Saturation.Run(network, Configuration.Identity(network), new() { KeepSteps = true, MaxWork = 50_000 });
        var exact = Saturation.Run(network, Configuration.Identity(network), new() { Steps = stopped.Steps });

        Assert.That(stopped.StopReason, Is.EqualTo(StopReason.Timeout));
        Assert.That(stopped.Steps, Is.GreaterThan(3));
        Assert.That(stopped.Instances.SequenceEqual(exact.Instances));
    }

    [Test]
    public void Run_WithOnly_AnswersWhereTheWholeIsOutOfReach()
    {
        var network = Examples.Shuffle(40);
        var pair = new Fragment(network.Find("deck"), [5, 2]);

        var result = Saturation.Run(network, Configuration.Identity(network), new() { Only = [pair] });

        Assert.That((result.IsComplete, (int)result.InstanceCount, (int)result.HyperedgeCount), Is.EqualTo((true, 40 * 39, 0)));
    }

    [Test]
    public void Run_WithAGoal_StopsAtTheRoundThatReachesIt()
    {
        var network = Examples.Polymer(9);
        var options = new SaturationOptions { KeepSteps = true, Only = [new(network.Find("P9"))], StopWhen = set => set.Count >= 8 };

        var result = Saturation.Run(network, Examples.HalfLabeled(network), options);

        Assert.That((result.StopReason, result.Steps, (int)result.InstanceCount), Is.EqualTo((StopReason.Steps, (int?)3, 8)));
    }

    private sealed class Listener(Action heard) : IProgress<SaturationProgress>
    {
        public void Report(SaturationProgress value) => heard();
    }
}
