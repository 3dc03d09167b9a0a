using ChemTrace.Core;

namespace ChemTrace.Grammar.Rules;

/// <summary>A constraint as it was read. Its labels and node ids get their meaning when the rule is built.</summary>
internal sealed record ConstraintDraft(SourceLocation Location, string[] Labels, Func<RuleScope, IConstraint> Build);
