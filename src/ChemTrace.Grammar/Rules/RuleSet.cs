using ChemTrace.Core;

namespace ChemTrace.Grammar.Rules;

/// <summary>
/// The rules of a grammar under one reading of their labels. MØD sets that reading in the script, so rule files seldom declare it.
/// </summary>
/// <param name="Rules">The rules.</param>
/// <param name="Labels">How the labels of rules that declare no type were read.</param>
internal sealed record RuleSet(Rule[] Rules, LabelType Labels)
{
    /// <summary>Why a <c>*</c> that may be meant as a wildcard is not read as one.</summary>
    public string? Doubt { get; private init; }

    /// <summary>The reading for molecules that have a <c>*</c> themselves, if nothing but a <c>*</c> speaks for terms.</summary>
    public Func<RuleSet>? ForStarredMolecules { get; private init; }

    public static RuleSet Read(RuleDraft[] drafts, LabelType? chosen)
    {
        if ((chosen ?? (drafts.Any(draft => draft.NeedsTerms) ? LabelType.Term : null)) is { } certain)
        {
            return Build(drafts, certain);
        }

        if (Array.Find(drafts, draft => draft.HasUndeclaredStar) is not { } starred)
        {
            return Build(drafts, LabelType.Text);
        }

        if (Array.Find(drafts, draft => draft.DeclaredLabels == LabelType.Text) is { } literal)
        {
            return AsText($"rule '{literal.Name}' declares its labels to be strings");
        }

        try
        {
            return Build(drafts, LabelType.Term) with { ForStarredMolecules = () => AsText("a molecule has that label too") };
        }
        catch (InputException error)
        {
            return AsText($"the rules cannot be read as terms ({error.Message})");
        }

        RuleSet AsText(string reason) => Build(drafts, LabelType.Text) with
        {
            Doubt = $"the * in rule '{starred.Name}' is read as an ordinary label and not as a wildcard, since {reason}",
        };
    }

    public RuleSet WithInverses() => this with
    {
        Rules = [.. Rules, .. Rules.Select(rule => rule.Invert())],
        ForStarredMolecules = ForStarredMolecules is { } other ? () => other().WithInverses() : null,
    };

    private static RuleSet Build(RuleDraft[] drafts, LabelType labels) =>
        new(Array.ConvertAll(drafts, draft => draft.Build(draft.DeclaredLabels ?? labels)), labels);
}
