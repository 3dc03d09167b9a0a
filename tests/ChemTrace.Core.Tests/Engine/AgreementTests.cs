using ChemTrace.Reference;

namespace ChemTrace.Core.Tests;

/// <summary>The engine against the paper's literal algorithm, on seeded random networks.</summary>
public class AgreementTests
{
    private const int Seeds = 150;

    [Test]
    public void Run_ByRounds_AgreesInEveryInstanceAndHyperedgeOfEveryStep()
    {
        var deepest = 0;
        foreach (var (seed, network, start) in Cases())
        {
            var kept = Saturation.Run(network, start, new() { KeepSteps = true });
            var hyperedges = new List<string>();
            var literal = Literal(network, start, hyperedges);
            for (var step = 0; step <= kept.Steps; step++)
            {
                var limited = Saturation.Run(network, start, new() { Steps = step });
                AssertSame(kept.AtStep(step), literal, hyperedges, $"seed {seed}, kept step {step}");
                Assert.That(Sorted(limited.Instances), Is.EqualTo(Sorted(literal.Instances)), $"seed {seed}, step {step}");
                Assert.That((long)limited.HyperedgeCount, Is.EqualTo(literal.HyperedgeCount), $"seed {seed}, step {step}");
                Assert.That(limited.IsComplete, Is.EqualTo(!literal.Step()), $"seed {seed}, step {step}");
                deepest = Math.Max(deepest, step);
            }

            Assert.That(kept.IsComplete);
        }

        Assert.That(deepest, Is.GreaterThan(6), "the networks should take several rounds");
    }

    [Test]
    public void Run_ToTheFixedPoint_AgreesInEveryInstanceAndHyperedge()
    {
        foreach (var (seed, network, start) in Cases())
        {
            var hyperedges = new List<string>();
            var literal = Literal(network, start, hyperedges);
            AssertSame(Saturation.Run(network, start), literal.Saturate(), hyperedges, $"seed {seed}");
        }
    }

    [Test]
    public void Run_WithOnly_GivesTheProjectionOfTheWholeRun([Values(null, 0, 1, 2, 4)] int? steps)
    {
        foreach (var (seed, network, start) in Cases())
        {
            var random = new Random(seed);
            var fragments = random.GetItems(network.Templates.AsSpan(), 2).Select(template =>
                new Fragment(template, Enumerable.Range(0, template.Size).Shuffled(random).Take(random.Next(1, 5))))
                    .ToList();
            var whole = Saturation.Run(network, start, new() { Steps = steps });
            var narrowed = Saturation.Run(network, start, new() { Steps = steps, Only = fragments });
            foreach (var fragment in fragments)
            {
                var expected =
                    whole[fragment.Template].Select(instance => string.Join('|', fragment.Positions.Select(p => instance.Origins[p])));
                Assert.That(narrowed[fragment].Select(instance => instance.Pattern), Is.EquivalentTo(expected.Distinct()), $"seed {seed}");
                Assert.That(narrowed[fragment], Is.EqualTo(whole[fragment]).AsCollection, $"seed {seed}");
                Assert.That(!narrowed.IsComplete
                    || narrowed[fragment].Count == Saturation.Run(network, start)[fragment].Count, $"seed {seed}");
            }

            Assert.That(narrowed.IsComplete || steps is not null);
        }
    }

    [Test]
    public void Run_WithShuffledReactionsAndStart_ListsTheSameInTheSameOrder()
    {
        foreach (var (seed, network, start) in Cases().Take(60))
        {
            var random = new Random(seed);
            var first = Saturation.Run(network, start);
            var second = Saturation.Run(
                new Network(network.Reactions.Shuffled(random)),
                    new Configuration(start.Instances.Shuffled(random)));
            Assert.That(second.Instances.SequenceEqual(first.Instances), $"seed {seed}");
            Assert.That(second.Hyperedges.Select(edge => edge.ToString()).SequenceEqual(first.Hyperedges.Select(edge => edge.ToString())),
                $"seed {seed}");
        }
    }

    [Test]
    public void HyperedgeCursor_GivesIndexesIntoTheResult([Values(null, 2)] int? steps)
    {
        foreach (var (seed, network, start) in Cases().Take(60))
        {
            var result = Saturation.Run(network, start, new() { Steps = steps });
            var found = new List<string>();
            foreach (var rule in result.FiringRules)
            {
                for (var cursor = new HyperedgeCursor(result, rule); cursor.MoveNext();)
                {
                    found.Add(Text(
                        rule,
                        rule.Educts.Select((educt, i) => result[educt][cursor.EductIndex(i)]),
                        rule.Products.Select((product, i) => result[product][cursor.ProductIndex(i)])));
                }
            }

            Assert.That(found.SequenceEqual(result.Hyperedges.Select(edge => Text(edge.Rule, edge.Educts, edge.Products))), $"seed {seed}");
        }
    }

    /// <summary>The seeds whose hypergraph is small enough to compare as text.</summary>
    private static IEnumerable<(int Seed, Network Network, Configuration Start)> Cases()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Create(random);
            var start = seed % 5 == 0 ? Configuration.Identity(network) : RandomNetworks.Start(random, network);
            if (Saturation.Run(network, start).HyperedgeCount < 2000)
            {
                yield return (seed, network, start);
            }
        }
    }

    private static LiteralSaturation Literal(Network network, Configuration start, List<string> hyperedges) =>
        new(network, start) { OnHyperedge = (rule, educts, products) => hyperedges.Add(Text(rule, educts, products)) };

    private static void AssertSame(Saturation result, LiteralSaturation literal, List<string> hyperedges, string context)
    {
        Assert.That(Sorted(result.Instances), Is.EqualTo(Sorted(literal.Instances)), context);
        Assert.That(Sorted(result.Hyperedges.Select(edge => Text(edge.Rule, edge.Educts, edge.Products))), Is.EqualTo(Sorted(hyperedges)),
            context);
        Assert.That(((long)result.InstanceCount, (long)result.HyperedgeCount),
            Is.EqualTo((literal.Instances.LongCount(), literal.HyperedgeCount)), context);
    }

    private static string Sorted<T>(IEnumerable<T> items) =>
        string.Join('\n', items.Select(item => $"{item}").Order(StringComparer.Ordinal));

    private static string Text(SlotRule rule, IEnumerable<Instance> educts, IEnumerable<Instance> products) =>
        $"{rule}: {string.Join(" + ", educts)} -> {string.Join(" + ", products)}";
}
