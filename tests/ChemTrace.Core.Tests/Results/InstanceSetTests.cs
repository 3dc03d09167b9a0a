using System.Numerics;
using ChemTrace.Reference;

namespace ChemTrace.Core.Tests;

public class InstanceSetTests
{
    private static readonly Origin Heavy = Origin.Named("13C");

    [Test]
    public void Queries_OnRandomResults_AgreeWithTheListedInstances()
    {
        static int Weight(Origin origin) => origin.Position is null ? (origin.IsLabeled ? 1 : 0) : 2;
        for (var seed = 0; seed < 80; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Create(random);
            foreach (var set in Saturation.Run(network, RandomNetworks.Start(random, network), new() { Steps = 3 }).Sets)
            {
                var (all, position) = (set.ToList(), random.Next(set.Template.Size));
                var other = new Instance(set.Template,
                    [.. random.GetItems([Origin.Unlabeled, Heavy, Origin.Named("18O")], set.Template.Size)]);
                var keys = all.Select(instance => instance.Origins.Select(origin => set.Origins.IndexOf(origin)).ToArray()).ToList();

                Assert.That(keys.Zip(keys.Skip(1), SequenceComparer.Instance.Compare).All(order => order < 0), $"seed {seed}");
                Assert.That(all.Index().All(pair => set[pair.Index].Equals(pair.Item) && set.IndexOf(pair.Item) == pair.Index),
                    $"seed {seed}");
                Assert.That(((int)set.IndexOf(other), set.Contains(other)), Is.EqualTo((all.IndexOf(other), all.Contains(other))),
                    $"seed {seed}");
                Assert.That(set.OriginsAt(position), Is.EquivalentTo(all.Select(instance => instance.Origins[position]).Distinct()),
                    $"seed {seed}");
                Assert.That(set.Where(position, Heavy).SequenceEqual(all.Where(instance => instance.Origins[position] == Heavy)),
                    $"seed {seed}");
                Assert.That(set.Totals(Weight).SequenceEqual(all.Select(instance => instance.Origins.Sum(Weight)).Distinct().Order()),
                    $"seed {seed}");
                Assert.That(set.WithTotal(Weight, 2).SequenceEqual(all.Where(instance => instance.Origins.Sum(Weight) == 2)),
                    $"seed {seed}");
                Assert.That(set.IsEmpty || all.Contains(set.Sample(random)), $"seed {seed}");
            }
        }
    }

    [Test]
    public void Queries_OnASetTooLargeToList_AreExact()
    {
        var network = Examples.Polymer(200);
        var set = Saturation.Run(network, Examples.HalfLabeled(network))[network.Find("P200")];
        var index = BigInteger.Pow(2, 199) + 5;

        Assert.That(set.Count, Is.EqualTo(BigInteger.Pow(2, 200)));
        Assert.That(set[index].Origins.Index().Where(atom => atom.Item.IsLabeled).Select(atom => atom.Index),
            Is.EqualTo(new[] { 0, 197, 199 }));
        Assert.That(set.IndexOf(set[index]), Is.EqualTo(index));
        Assert.That(set.Contains(set.Sample(new Random(1))));
        Assert.That(set.Totals(origin => origin.IsLabeled ? 1 : 0), Is.EqualTo(Enumerable.Range(0, 201)));
        Assert.That(set.Project([7, 3]).Select(instance => instance.Pattern), Is.EqualTo(new[] { ".|.", ".|13C", "13C|.", "13C|13C" }));
    }

    [Test]
    public void Sample_FromALopsidedSet_IsUniform()
    {
        var pair = new Template("pair", 2);
        string[] patterns = [".|.", "13C|.", "13C|13C", "13C|14C", "13C|15N"];
        var set = Saturation.Run(new Network([], [pair]), new(patterns.Select(pattern => Instance.Parse(pair, pattern))))[pair];
        var random = new Random(1);

        var counts = Enumerable.Range(0, 5000).CountBy(_ => set.Sample(random).Pattern).Select(count => count.Value).ToList();

        Assert.That(counts, Has.Count.EqualTo(5).And.All.InRange(900, 1100));
    }
}
