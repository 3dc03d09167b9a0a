namespace ChemTrace.Grammar.Rules;

/// <summary>Where in a rule a node or edge is written. The context belongs to both sides.</summary>
internal enum RuleSides
{
    Left,
    Right,
    Both,
}
