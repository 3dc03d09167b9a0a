using ChemTrace.Analysis.Design;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Tests.Design;

/// <summary>
/// Judges a tracer by saturating with that very tracer, and listing what comes out. All measurements are of one compound.
/// </summary>
internal sealed class TracerTrial(Network network, TracerQuestion question, int? steps)
{
    private readonly Template _measured = question.Measurements[0].Template;

    private int Patterns => field = field > 0 ? field : Run(network, Instance.Identity(question.Substrate))
        .Append(Instance.Unlabeled(_measured))
        .DistinctBy(instance =>
            Joined(Views(instance, question.Measurements.SelectMany(fragment => fragment.Positions), Detector.Positions)))
        .Count();

    public bool Works(int[] positions)
    {
        var tracer = new Instance(question.Substrate, [.. Enumerable.Range(0, question.Substrate.Size)
            .Select(position => positions.Contains(position) ? Origin.Named("13C") : Origin.Unlabeled)]);
        var seen = Run(network, tracer);
        if (question.Detect.Count == 0)
        {
            var signals = seen.Append(Instance.Unlabeled(_measured)).DistinctBy(instance =>
                string.Join('/', question.Measurements.Select(fragment => Joined(Views(instance, fragment.Positions, question.Detector)))));
            return Patterns > 1 && signals.Count() == Patterns;
        }

        var otherwise = Run(new Network(network.Reactions.ExceptBy(question.Detect, reaction => reaction.Id), network.Templates), tracer);
        return question.Measurements.Any(fragment => seen.Select(instance => Views(instance, fragment.Positions, question.Detector).First())
            .Except(otherwise.SelectMany(instance => Views(instance, fragment.Positions, question.Detector)))
            .Any());
    }

    private static string Joined(IEnumerable<string> views) => string.Join(' ', views.Distinct().Order(StringComparer.Ordinal));

    /// <summary>What the positions show under each symmetry, the identity first.</summary>
    private static IEnumerable<string> Views(Instance instance, IEnumerable<int> positions, Detector detector) =>
        instance.Template.Symmetry.Elements()
        .Select(turn => positions.Select(position => instance.Origins[turn[position]]))
        .Select(origins => detector == Detector.Mass ? $"{origins.Count(origin => origin.IsLabeled)}" : string.Join('|', origins));

    private List<Instance> Run(Network within, Instance label) =>
        [.. Saturation.Run(within, Configuration.Of(network, [label]), new SaturationOptions { Steps = steps })[_measured]];
}
