namespace ChemTrace.Grammar.Rules;

/// <summary>The labels of a node or edge before and after a rule. Without a left one it is created, without a right one deleted.</summary>
internal readonly record struct RuleLabels(Term? Left, Term? Right)
{
    public RuleLabels Swapped => new(Right, Left);

    public bool IsUnchanged => ReferenceEquals(Left, Right);
}
