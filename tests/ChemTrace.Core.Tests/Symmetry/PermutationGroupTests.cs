using System.Numerics;
using ChemTrace.Reference;

namespace ChemTrace.Core.Tests;

public class PermutationGroupTests
{
    [Test]
    public void Elements_OfRandomGroups_AreTheClosureOfTheGeneratorsInOrder()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var generators = Enumerable.Range(0, random.Next(4))
                .Select(_ => Permutations.Embed(Enumerable.Range(0, random.Next(2, 4)).Shuffled(random), random.Next(5), 7))
                .ToList();
            var closure = new List<int[]> { Permutations.Identity(7) };
            var seen = closure.ToHashSet(SequenceComparer.Instance);
            for (var next = 0; next < closure.Count; next++)
            {
                closure.AddRange(generators.Select(generator => Permutations.Compose(generator, closure[next])).Where(seen.Add).ToList());
            }

            var group = new PermutationGroup(7, generators);

            Assert.That((int)group.Order, Is.EqualTo(closure.Count), $"seed {seed}");
            Assert.That(group.Elements().SequenceEqual(closure.Order(SequenceComparer.Instance), SequenceComparer.Instance),
                $"seed {seed}");
            var other = Enumerable.Range(0, 7).Shuffled(random);
            Assert.That(group.Contains(other), Is.EqualTo(seen.Contains(other)), $"seed {seed}");
        }
    }

    [Test]
    public void Order_OfTheSymmetricGroupOnTwentyFivePoints_IsTheFactorial()
    {
        var group = new PermutationGroup(25, [Permutations.Embed([1, 0], 0, 25), Enumerable.Range(1, 25).Select(i => i % 25)]);

        Assert.That(group.Order, Is.EqualTo(Enumerable.Range(1, 25).Aggregate(BigInteger.One, (product, i) => product * i)));
    }

    [Test]
    public void Constructor_WithARepeatedImage_Throws() =>
        Assert.That(() => new PermutationGroup(2, [[0, 0]]), Throws.ArgumentException.With.Message.Contains("every number below 2 once"));
}
