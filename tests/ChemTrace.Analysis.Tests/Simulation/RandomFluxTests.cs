using ChemTrace.Analysis.Labels;
using ChemTrace.Analysis.Simulation;
using ChemTrace.Core;
using ChemTrace.Reference;

namespace ChemTrace.Analysis.Tests.Simulation;

public class RandomFluxTests
{
    [Test]
    public void Simulate_RandomNetworks_AgreesWithFullIsotopomerBalances()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            var (network, fluxes, tracers) = Experiment(random);
            var options = new SimulationOptions { NaturalAbundance = seed % 2 == 0, Purity = seed % 3 == 0 ? 0.9 : 1 };
            var fragments = network.Templates.SelectMany(template => new Fragment[]
            {
                new(template),
                new(template, Enumerable.Range(0, template.Size).Shuffled(random).Take(random.Next(template.Size) + 1)),
            });

            var expected = new IsotopomerBalances(network, fluxes, tracers, options);

            foreach (var spectrum in SteadyState.Simulate(network, fluxes, tracers, fragments, options).Spectra)
            {
                var (template, positions) = (spectrum.Fragment.Template, spectrum.Fragment.Positions);
                Assert.That(spectrum.Masses, Is.EqualTo(expected.Masses(template, positions)).Within(1e-9), $"seed {seed}");
                Assert.That(spectrum.Enrichments, Is.EqualTo(positions.Select(atom => expected.Masses(template, [atom])[1])).Within(1e-9));
            }
        }
    }

    [Test]
    public void Simulate_RandomNetworks_GivesAShareToExactlyTheReachableMasses()
    {
        for (var seed = 100; seed < 170; seed++)
        {
            var (network, fluxes, tracers) = Experiment(new Random(seed));
            var start = tracers.SelectMany(tracer => new[] { tracer.Label, Instance.Unlabeled(tracer.Label.Template) });

            var reachable = Saturation.Run(network, new Configuration(start));

            var all = network.Templates.Select(each => new Fragment(each));
            foreach (var spectrum in SteadyState.Simulate(network, fluxes, tracers, all).Spectra)
            {
                var present = spectrum.Masses.Index().Where(mass => mass.Item != 0).Select(mass => mass.Index);
                Assert.That(present, Is.EqualTo(reachable[spectrum.Fragment].Totals(Isotopes.MassShift)), $"seed {seed}");
            }
        }
    }

    /// <summary>Any fluxes balance once each compound has an uptake that covers its use, and a drain for the rest.</summary>
    private static (Network Network, Dictionary<string, ReactionFlux> Fluxes, List<Tracer> Tracers) Experiment(Random random)
    {
        var inner = RandomNetworks.Create(random);
        var fluxes = inner.Reactions.ToDictionary(
            each => each.Id, each => new ReactionFlux(random.Next(1, 9), each.IsReversible ? random.Next(1, 9) : 0));
        List<Reaction> reactions = [.. inner.Reactions];
        List<Tracer> tracers = [];
        foreach (var template in inner.Templates)
        {
            var outside = new Template($"{template}.ex", template.Size);
            var gain = inner.Reactions.Sum(each =>
                fluxes[each.Id].Net * (each.Products.Count(template.Equals) - each.Educts.Count(template.Equals)));
            var uptake = Math.Max(-gain, 0) + random.Next(2, 9);
            reactions.Add(new Reaction($"take {template}", [outside], [template], [new AtomMap(Enumerable.Range(0, template.Size))]));
            fluxes[$"take {template}"] = new ReactionFlux(uptake);
            fluxes[$"drain:{template}"] = new ReactionFlux(uptake + gain);
            tracers.AddRange(Enumerable.Range(0, random.Next(1, 3)).Select(_ =>
                new Tracer(Instance.Identity(outside, Enumerable.Range(0, template.Size).Where(_ => random.Next(3) == 0)),
                    random.Next(1, 5) / 10.0)));
        }

        return (new Network(reactions), fluxes, tracers);
    }
}
