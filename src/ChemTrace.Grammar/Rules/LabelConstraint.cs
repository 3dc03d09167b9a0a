using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary><c>constrainLabelAny</c>: a term over the rule's variables must fit one of several choices.</summary>
internal sealed class LabelConstraint : IConstraint
{
    private readonly Term _label;
    private readonly Term[] _choices;

    private LabelConstraint(Term label, Term[] choices) => (_label, _choices) = (label, choices);

    /// <summary>Refuses free variables in both the label and a choice, which matching one against the other cannot decide.</summary>
    public static LabelConstraint Create(Term label, Term[] choices, RuleScope scope) =>
        scope.FreeVariable(label) is { } free && choices.Any(choice => scope.FreeVariable(choice) is not null)
            ? throw new InputException($"the constraint's variable {free} is not on the rule's left side")
            : new LabelConstraint(label, choices);

    public bool Allows(LabeledGraph graph, int[] images, Bindings bindings, bool isComplete) => _label.Instantiate(bindings) is { } label
        ? Array.Exists(_choices, choice => choice.Fits(label, bindings))
        : Array.Exists(_choices, choice => choice.Instantiate(bindings) is not { } text || _label.Fits(text, bindings));
}
