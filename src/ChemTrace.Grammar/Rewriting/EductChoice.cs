using ChemTrace.Grammar.Derivations;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rewriting;

/// <summary>The molecules that a rule is applied to, and for each part of its left side the one molecule that it must lie in.</summary>
internal sealed class EductChoice
{
    private readonly Range[] _nodes;

    /// <param name="molecules">The compound of each molecule, in any order.</param>
    /// <param name="moleculeOfComponent">An index into <paramref name="molecules"/> for each part of the rule's left side.</param>
    public EductChoice(IReadOnlyList<Compound> molecules, int[] moleculeOfComponent)
    {
        var order = Enumerable.Range(0, molecules.Count).OrderBy(index => molecules[index], Compound.Order).ToArray();
        Educts = Array.ConvertAll(order, index => molecules[index]);
        Graph = Compound.Union(Educts);
        var ranges = new Range[order.Length];
        var start = 0;
        foreach (var index in order)
        {
            ranges[index] = start..(start += molecules[index].Graph.Size);
        }

        _nodes = Array.ConvertAll(moleculeOfComponent, index => ranges[index]);
    }

    /// <summary>The compounds in <see cref="Compound.Order"/>, each as often as it takes part.</summary>
    public Compound[] Educts { get; }

    /// <summary>The educts side by side.</summary>
    public LabeledGraph Graph { get; }

    /// <summary>The nodes of <see cref="Graph"/> that a part of the left side may use.</summary>
    public Range NodesFor(int component) => _nodes[component];
}
