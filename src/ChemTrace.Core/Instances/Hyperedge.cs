namespace ChemTrace.Core;

/// <summary>One slot rule with one ordered choice of educt instances.</summary>
public sealed class Hyperedge
{
    internal Hyperedge(SlotRule rule, ImmutableArray<Instance> educts)
    {
        Rule = rule;
        Educts = educts;
    }

    /// <summary>The rule that is applied.</summary>
    public SlotRule Rule { get; }

    /// <summary>An instance for each of the rule's educts. One instance may serve several times.</summary>
    public ImmutableArray<Instance> Educts { get; }

    /// <summary>The instance that results for each of the rule's products.</summary>
    public ImmutableArray<Instance> Products => field.IsDefault ? field = Rule.Apply(Educts) : field;

    /// <inheritdoc/>
    public override string ToString() => $"{Rule}: {string.Join(" + ", Educts)} -> {string.Join(" + ", Products)}";
}
