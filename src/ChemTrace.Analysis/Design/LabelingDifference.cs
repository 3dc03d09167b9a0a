using ChemTrace.Core;

namespace ChemTrace.Analysis.Design;

/// <summary>
/// Finds a labeling that one set of patterns shows and some others do not, without listing them. Merging origins into labeled and
/// unlabeled makes the diagrams nondeterministic, so the search follows sets of nodes, as the subset construction for automata does.
/// </summary>
internal sealed class LabelingDifference(InstanceSet shown, List<InstanceSet> others, Func<Origin, int> label)
{
    private readonly List<InstanceSet> _sets = [shown, .. others];
    private readonly HashSet<int[]> _visited = new(SequenceComparer.Instance);
    private readonly bool[] _labeled = new bool[shown.Fragment.Positions.Length];

    /// <summary>The first such labeling, with unlabeled before labeled at each position; null if there is none.</summary>
    public bool[]? FindFirst() => Search(0, _sets.ConvertAll<int[]>(set => set.IsEmpty ? [] : [set.Root])) ? _labeled : null;

    private bool Search(int position, List<int[]> nodes)
    {
        if (nodes[0].Length == 0 || !_visited.Add([position, .. nodes.SelectMany(each => each.Append(-1))]))
        {
            return false;
        }

        if (position == _labeled.Length)
        {
            return nodes.Skip(1).All(each => each.Length == 0);
        }

        for (var value = 0; value <= 1; value++)
        {
            _labeled[position] = value == 1;
            if (Search(position + 1, [.. _sets.Zip(nodes, (set, each) => Follow(set, each, position, value))]))
            {
                return true;
            }
        }

        return false;
    }

    private int[] Follow(InstanceSet set, int[] nodes, int position, int value)
    {
        SortedSet<int> children = [];
        foreach (var node in nodes)
        {
            foreach (var edge in set.Edges(node, position))
            {
                if (label(set.Origins[edge.Value]) == value)
                {
                    children.Add(edge.Child);
                }
            }
        }

        return [.. children];
    }
}
