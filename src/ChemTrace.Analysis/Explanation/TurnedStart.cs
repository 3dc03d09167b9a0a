using ChemTrace.Core;

namespace ChemTrace.Analysis.Explanation;

/// <summary>
/// Finds a starting instance that meets a goal once it is turned by a symmetry of its compound. What symmetric reactions make comes in
/// every orientation, but a starting instance is kept as it was written.
/// </summary>
internal static class TurnedStart
{
    /// <summary>The instance, or null. One that meets the goal as it stands is preferred.</summary>
    public static Instance? Find(Network network, Configuration start, Goal goal, ExactRuns runs)
    {
        var template = goal.Fragment.Template;
        var own = network.Reactions.Where(reaction => reaction.Educts.Contains(template) || reaction.Products.Contains(template)).ToList();
        if (template.Symmetry.IsTrivial || !(own.Count > 0 ? own : [.. network.Reactions]).Exists(reaction => reaction.AppliesSymmetry))
        {
            return null;
        }

        // A reaction that changes nothing makes all orientations, however many there are, without listing them.
        var identity = new AtomMap(Permutations.Identity(template.Size));
        var turn = new Network([new Reaction("turn", [template], [template], [identity]) { AppliesSymmetry = true }]);
        bool MeetsTurned(Instance instance) => !goal.Within(
            runs.Run(turn, runs.Options with { Only = [goal.Fragment], Steps = 1 }, new([goal.Merge(instance)])).Sets[0]).IsEmpty;
        var instances = start.Instances.Where(instance => instance.Template == template)
            .OrderBy(instance => instance.Pattern, StringComparer.Ordinal)
            .ToList();
        return instances.Find(goal.IsMetBy) ?? instances.Find(MeetsTurned);
    }
}
