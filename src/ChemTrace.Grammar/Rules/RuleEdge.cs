namespace ChemTrace.Grammar.Rules;

/// <summary>An edge of a rule, between two of its nodes.</summary>
internal readonly record struct RuleEdge(int From, int To, RuleLabels Labels);
