namespace ChemTrace.Grammar;

/// <summary>Why an expansion ended. Only the first two reasons leave a network to use.</summary>
public enum ExpansionStop
{
    /// <summary>The rules make nothing new within the chosen sizes.</summary>
    Closed,

    /// <summary>The chosen number of rounds is done, and the last of them still made compounds.</summary>
    Rounds,

    /// <summary>The network passed <see cref="ExpansionOptions.MaxCompounds"/>.</summary>
    CompoundLimit,

    /// <summary>The network passed <see cref="ExpansionOptions.MaxReactions"/>.</summary>
    ReactionLimit,

    /// <summary>A product passed 500 atoms while <see cref="ExpansionOptions.MaxAtoms"/> was not set, or 5,000 in any case.</summary>
    SizeLimit,

    /// <summary>One rule had too many matches, took too long to match, or made too long a label.</summary>
    RuleLimit,

    /// <summary>The caller canceled the expansion.</summary>
    Canceled,
}
