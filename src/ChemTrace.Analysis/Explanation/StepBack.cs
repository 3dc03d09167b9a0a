using ChemTrace.Core;

namespace ChemTrace.Analysis.Explanation;

/// <summary>One step of a derivation, read from a run of the whole network that kept its steps.</summary>
internal static class StepBack
{
    /// <summary>The step that first holds one of the run's instances, and a hyperedge that makes it then; none at step 0.</summary>
    /// <exception cref="LimitException">A reaction that makes the compound has too many maps to list.</exception>
    public static (int Step, Hyperedge? Hyperedge) Find(Saturation run, Instance instance)
    {
        var demand = new Demand(instance.Template, instance.Origins.Index());
        var step = demand.FirstStep(run, int.MaxValue) ?? throw new ArgumentException($"The run does not hold {instance}.", nameof(instance));
        if (step == 0)
        {
            return (0, null);
        }

        var before = run.AtStep(step - 1);
        var (rule, _, educts) = demand.Ways(run.Network).First(way => way.Educts.All(educt => educt.IsMet(before)));
        return (step, new Hyperedge(rule, [.. educts.Select(educt => run.AtStep(educt.FirstStep(run, step - 1)!.Value)[educt.Template].Where(educt.Atoms)[0])]));
    }
}
