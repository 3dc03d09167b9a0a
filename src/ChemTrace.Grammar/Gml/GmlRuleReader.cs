using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Gml;

/// <summary>Reads a <c>rule [ ... ]</c> entry.</summary>
internal static class GmlRuleReader
{
    public static RuleDraft Read(GmlEntry rule, string defaultName)
    {
        rule.Allow("ruleID", "labelType", "left", "context", "right", "constrainAdj", "constrainLabelAny", "constrainShortestPath");
        var draft = new RuleDraft(rule.Optional("ruleID")?.Text ?? defaultName, rule.Location)
        {
            DeclaredLabels = rule.Optional("labelType") switch
            {
                null => null,
                { Text: "string" } => LabelType.Text,
                { Text: "term" } => LabelType.Term,
                var other => throw other.Error("'labelType' must be \"string\" or \"term\""),
            },
        };
        var elements = Section("left", RuleSides.Left).Concat(Section("context", RuleSides.Both)).Concat(Section("right", RuleSides.Right));

        // An element without a label only repeats one that has its labels in other sections, so those come first.
        foreach (var (entry, sides) in elements.OrderBy(element => element.Entry.Optional("label") is null))
        {
            ReadElement(entry, sides, draft);
        }

        draft.Constraints.AddRange(rule.All("constrainLabelAny").Select(ReadLabelConstraint));
        draft.Constraints.AddRange(rule.All("constrainAdj").Select(ReadAdjacencyConstraint));
        draft.Constraints.AddRange(rule.All("constrainShortestPath").Select(ReadDistanceConstraint));
        return draft;

        IEnumerable<(GmlEntry Entry, RuleSides Sides)> Section(string key, RuleSides sides) =>
            rule.Optional(key)?.Allow("node", "edge").Entries.Select(entry => (entry, sides)) ?? [];
    }

    private static void ReadElement(GmlEntry entry, RuleSides sides, RuleDraft draft)
    {
        if (entry.Optional("stereo") is { } stereo)
        {
            throw stereo.Error(
                $"rule '{draft.Name}' has stereo annotations, which are not supported; "
                + "remove them to apply it to all stereoisomers, or give its reactions as mapped SMILES with stereo");
        }

        var label = entry.Optional("label")?.Text;
        if (entry.Key == "node")
        {
            entry.Allow("id", "label");
            entry.Blame(() => draft.AddNode(entry.Required("id").Integer, sides, label));
        }
        else
        {
            entry.Allow("source", "target", "label");
            entry.Blame(() => draft.AddEdge(entry.Required("source").Integer, entry.Required("target").Integer, sides, label));
        }
    }

    private static ConstraintDraft ReadLabelConstraint(GmlEntry entry)
    {
        var label = entry.Allow("label", "labels").Required("label").Text;
        var choices = Labels(entry.Required("labels"));
        return new(
            entry.Location,
            [label, .. choices],
            scope => LabelConstraint.Create(scope.Parse(label), [.. choices.Select(scope.Parse)], scope));
    }

    private static ConstraintDraft ReadAdjacencyConstraint(GmlEntry entry)
    {
        var id = entry.Allow("id", "op", "count", "nodeLabels", "edgeLabels").Required("id").Integer;
        var count = ReadComparison(entry, "count");
        var (nodes, edges) = (Labels(entry.Optional("nodeLabels")), Labels(entry.Optional("edgeLabels")));
        return new(
            entry.Location,
            [.. nodes, .. edges],
            scope => new AdjacencyConstraint(scope.LeftNode(id), count, [.. nodes.Select(scope.Parse)], [.. edges.Select(scope.Parse)]));
    }

    private static ConstraintDraft ReadDistanceConstraint(GmlEntry entry)
    {
        entry.Allow("source", "target", "op", "length");
        var (source, target) = (entry.Required("source").Integer, entry.Required("target").Integer);
        var length = ReadComparison(entry, "length");
        return new(entry.Location, [], scope => new DistanceConstraint(scope.LeftNode(source), scope.LeftNode(target), length));
    }

    private static Comparison ReadComparison(GmlEntry entry, string valueKey) =>
        Comparison.Parse(entry.Required("op").Text, entry.Required(valueKey).Integer)
        ?? throw entry.Required("op").Error("'op' must be one of <, <=, =, >= and >");

    private static string[] Labels(GmlEntry? list) => [.. list?.Allow("label").Entries.Select(entry => entry.Text) ?? []];
}
