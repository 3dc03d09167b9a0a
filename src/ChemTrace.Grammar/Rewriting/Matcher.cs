using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Rewriting;

/// <summary>
/// Finds the injective matches of a rule's left side by backtracking. Of equal leaves on one atom, such as the hydrogens of a methyl
/// group, it takes only the first free one: the other choices differ by a symmetry of the educt, and would multiply factorially.
/// </summary>
internal sealed class Matcher(Rule rule)
{
    private readonly SearchStep[] _plan = SearchStep.Plan(rule);

    public Rule Rule => rule;

    /// <summary>Whether one connected part of the left side fits into a compound, as far as that part alone can tell.</summary>
    public bool Occurs(int component, LabeledGraph compound)
    {
        var steps = Array.FindAll(_plan, step => step.Component == component);
        return new Search(rule, steps, compound, _ => 0..compound.Size, (_, _) => true).Run();
    }

    /// <summary>Calls back with the result of each match at which the rule can be applied and leaves any product.</summary>
    public void ForEachRewrite(EductChoice educts, Action<Rewrite> onRewrite)
    {
        var matches = 0;
        new Search(rule, _plan, educts.Graph, educts.NodesFor, Report).Run();

        bool Report(int[] images, Bindings bindings)
        {
            if (++matches > GrammarLimits.Matches)
            {
                throw new LimitException(
                    $"rule '{rule.Name}' fits the same educts in over {GrammarLimits.Matches} ways; give it more context");
            }

            if (Rewriter.Apply(rule, educts.Graph, images, bindings) is { Molecules.Length: > 0 } rewrite)
            {
                onRewrite(rewrite);
            }

            return false;
        }
    }

    /// <summary>One search. Its methods return true once <paramref name="stopsAt"/> has asked to stop.</summary>
    private sealed class Search(
        Rule rule, SearchStep[] steps, LabeledGraph host, Func<int, Range> nodesFor, Func<int[], Bindings, bool> stopsAt)
    {
        private readonly int[] _images = [.. Enumerable.Repeat(-1, rule.Nodes.Length)];
        private readonly bool[] _used = new bool[host.Size];
        private readonly Bindings _bindings = new(rule.VariableCount);
        private int _tried;

        public bool Run() => Extend(0);

        private bool Extend(int depth)
        {
            if (depth == steps.Length)
            {
                var isComplete = steps[0].Component == 0 && steps[^1].Component == rule.LeftComponents.Length - 1;
                return ConstraintsAllow(isComplete) && stopsAt(_images, _bindings);
            }

            if (steps[depth].Links is [var (placed, _), ..])
            {
                foreach (var candidate in host.Neighbors(_images[placed]))
                {
                    if (Try(depth, candidate))
                    {
                        return true;
                    }
                }
            }
            else if (ConstraintsAllow(isComplete: false))
            {
                var nodes = nodesFor(steps[depth].Component);
                for (var candidate = nodes.Start.Value; candidate < nodes.End.Value; candidate++)
                {
                    if (Try(depth, candidate))
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        private bool Try(int depth, int candidate)
        {
            if (++_tried > GrammarLimits.SearchSteps)
            {
                throw new LimitException(
                    $"matching rule '{rule.Name}' takes over {GrammarLimits.SearchSteps} steps; make its labels more specific");
            }

            var step = steps[depth];
            var mark = _bindings.Mark;
            var stop = false;
            if (!_used[candidate] && Fits(step, candidate) && !HasFreeTwin(candidate))
            {
                (_images[step.Node], _used[candidate]) = (candidate, true);
                stop = Extend(depth + 1);
                (_images[step.Node], _used[candidate]) = (-1, false);
            }

            _bindings.Undo(mark);
            return stop;
        }

        private bool Fits(SearchStep step, int candidate)
        {
            var (left, right) = rule.Nodes[step.Node];

            // A deleted node may have no edge that the rule does not delete with it.
            var hasRoom = right is null ? host.Degree(candidate) == step.Degree : host.Degree(candidate) >= step.Degree;
            if (!hasRoom || !left!.Match(host.Labels[candidate], _bindings))
            {
                return false;
            }

            foreach (var (neighbor, label) in step.Links)
            {
                if (host.EdgeLabel(candidate, _images[neighbor]) is not { } found || !label.Match(found, _bindings))
                {
                    return false;
                }
            }

            return true;
        }

        // Compounds list the hydrogens of one atom next to each other.
        private bool HasFreeTwin(int node) =>
            node > 0
            && !_used[node - 1]
            && host.Degree(node) == 1
            && host.Neighbors(node).SequenceEqual(host.Neighbors(node - 1))
            && host.Labels[node] == host.Labels[node - 1]
            && host.EdgeLabels(node)[0] == host.EdgeLabels(node - 1)[0];

        private bool ConstraintsAllow(bool isComplete) =>
            Array.TrueForAll(rule.Constraints, constraint => constraint.Allows(host, _images, _bindings, isComplete));
    }
}
