using ChemTrace.Core;

namespace ChemTrace.Grammar.Rules;

/// <summary>What a constraint can refer to: the nodes and the variables of its rule's left side.</summary>
internal sealed class RuleScope(TermParser terms, Dictionary<int, int> leftNodes, HashSet<int> leftVariables)
{
    public Term Parse(string label) => terms.Parse(label);

    public int LeftNode(int id) =>
        leftNodes.TryGetValue(id, out var node) ? node : throw new InputException($"the constraint's node {id} is not on the left side");

    /// <summary>The name of a variable in the term that no match binds, or null.</summary>
    public string? FreeVariable(Term term) => term.Variables.FirstOrDefault(found => !leftVariables.Contains(found.Variable))?.Symbol;
}
