using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Report.Pages;

/// <summary>
/// A trace done again round by round, to learn what comes when. That costs more than going straight to the fixed point, so it ends after
/// a fixed amount of work, and what it has not seen by then is only known to come later.
/// </summary>
internal sealed class Timeline
{
    /// <summary>Operations on nodes: a few seconds, and the same last step on every machine.</summary>
    private const long MaxWork = 12_000_000;

    /// <summary>With more origins, nodes have so many edges that an operation costs several times the time and memory.</summary>
    private const int FewOrigins = 32;

    /// <summary>Steps times compounds, since each step keeps a set for each compound.</summary>
    private const int MaxSets = 1_000_000;

    private readonly Saturation[] _steps;

    public Timeline(Network network, Configuration start, SaturationOptions options, CancellationToken token)
    {
        var steps = Math.Min(options.Steps ?? int.MaxValue, MaxSets / Math.Max(1, network.Templates.Length));
        var work = start.Instances.SelectMany(instance => instance.Origins).Distinct().Count() <= FewOrigins ? MaxWork : MaxWork / 3;
        var run = Saturation.Run(network, start, options with { Steps = steps, KeepSteps = true, MaxWork = work }, token);
        token.ThrowIfCancellationRequested();
        IsWhole = run.IsComplete || (!run.IsCutShort && run.Steps == options.Steps);

        // A run that is stopped within its first round may not have finished even step 0.
        _steps = !run.IsCutShort || run.Steps > 0 ? [.. Enumerable.Range(0, run.Steps!.Value + 1).Select(run.AtStep)] : [];
    }

    /// <summary>Whether it got as far as the trace.</summary>
    public bool IsWhole { get; }

    public int LastStep => _steps.Length - 1;

    /// <summary>The same start with one origin for each mass shift, which has the same masses at each step in smaller diagrams.</summary>
    public static Configuration ByMass(Configuration start)
    {
        Dictionary<int, Origin> firstOfShift = new() { [0] = Origin.Unlabeled };
        return new Configuration(start.Instances.Select(instance => new Instance(instance.Template, [.. instance.Origins.Select(Merge)])));

        Origin Merge(Origin origin)
        {
            var shift = Isotopes.MassShift(origin);
            return firstOfShift.TryAdd(shift, origin) ? origin : firstOfShift[shift];
        }
    }

    /// <summary>The result's set of this index, at a step.</summary>
    public InstanceSet At(int step, int set) => _steps[step].Sets[set];

    /// <summary>The steps at which a set has grown, each with what it then holds.</summary>
    public IEnumerable<(int Step, InstanceSet Set)> Growth(int set) =>
        _steps.Select((result, step) => (step, result.Sets[set])).DistinctBy(entry => entry.Item2.Root);

    /// <summary>The step at which each of the masses first appears, as far as that is known.</summary>
    public Dictionary<int, int> FirstSteps(int set, int masses)
    {
        Dictionary<int, int> firstSteps = [];
        foreach (var (step, instances) in Growth(set).TakeWhile(_ => firstSteps.Count < masses))
        {
            foreach (var mass in instances.Totals(Isotopes.MassShift))
            {
                firstSteps.TryAdd(mass, step);
            }
        }

        return firstSteps;
    }

    public int? FirstStep(int set, Instance instance) =>
        Growth(set).Where(entry => entry.Set.Contains(instance)).Select(entry => (int?)entry.Step).FirstOrDefault();
}
