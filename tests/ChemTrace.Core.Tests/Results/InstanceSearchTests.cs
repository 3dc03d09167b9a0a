using ChemTrace.Reference;

namespace ChemTrace.Core.Tests.Results;

public sealed class InstanceSearchTests
{
    [Test]
    public void Search_RandomPatterns_FindsWhatFilteringFinds()
    {
        var (random, found) = (new Random(17), 0);
        for (var trial = 0; trial < 100; trial++)
        {
            var network = RandomNetworks.Create(random);
            foreach (var set in Saturation.Run(network, RandomNetworks.Start(random, network)).Sets)
            {
                var pattern = Enumerable.Range(0, set.Template.Size)
                    .Where(_ => random.Next(3) == 0)
                    .Select(position => (Position: position, Origin: set.Origins[random.Next(set.Origins.Length)]))
                    .ToList();
                var expected = set.Where(instance => pattern.TrueForAll(atom => instance.Origins[atom.Position] == atom.Origin)).ToList();

                Assert.That(set.Search(pattern), Is.EquivalentTo(expected));
                found += expected.Count;
            }
        }

        Assert.That(found, Is.GreaterThan(200));
    }
}
