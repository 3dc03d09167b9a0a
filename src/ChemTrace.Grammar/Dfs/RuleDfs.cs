using System.Text.RegularExpressions;
using ChemTrace.Core;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Dfs;

/// <summary>Reads rules in RuleDFS notation, <c>left&gt;&gt;right</c>, where equal numbers are the same atom.</summary>
internal static partial class RuleDfs
{
    private const string Arrow = ">>";

    /// <summary>Whether the first line is a rule. Reaction SMILES can pass for one, but give themselves away by map numbers.</summary>
    public static bool Recognizes(string text)
    {
        try
        {
            return Lines(text).FirstOrDefault().Text is { } line && !MapNumber().IsMatch(line) && ReadLines(line, "", "").Count > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Reads one rule a line, each after an optional <c>name:</c> and before an optional <c># comment</c>.</summary>
    public static List<RuleDraft> ReadLines(string text, string file, string defaultName)
    {
        var drafts = new List<RuleDraft>();
        foreach (var (index, line) in Lines(text))
        {
            var location = new SourceLocation(file, index + 1);
            try
            {
                drafts.Add(Read(line, location, defaultName));
            }
            catch (InputException error) when (SpacedTripleBond().Match(line) is { Success: true } bond && error.Column > bond.Index)
            {
                var cause = $"{error.Message} (before '[' or a digit, '#' is a triple bond and begins no comment)";
                throw new InputException(cause) { Location = location, Excerpt = error.Excerpt, Column = error.Column };
            }
            catch (InputException error)
            {
                throw error.At(location);
            }
        }

        return drafts;
    }

    private static IEnumerable<(int Index, string Text)> Lines(string text) =>
        text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries).Index().Where(line => line.Item is not ("" or ['#', ..]));

    private static RuleDraft Read(string line, SourceLocation location, string defaultName)
    {
        if (!line.Contains(Arrow, StringComparison.Ordinal))
        {
            throw new InputException("expected a rule: 'rule [ ... ]' in GML, or 'left>>right' in RuleDFS") { Excerpt = line };
        }

        var colon = line.AsSpan(0, line.AsSpan().IndexOfAny('[', '>')).LastIndexOf(':');
        var draft = new RuleDraft(colon > 0 ? line[..colon].TrimEnd() : defaultName, location);
        var arrow = ReadSide(line, colon + 1, RuleSides.Left, draft);
        if (!line.AsSpan(arrow).StartsWith(Arrow))
        {
            throw new InputException($"expected '{Arrow}'") { Excerpt = line, Column = arrow };
        }

        var end = ReadSide(line, arrow + Arrow.Length, RuleSides.Right, draft);
        return line.AsSpan(end) is [] or ['#', ..]
            ? draft
            : throw new InputException("a rule has only one arrow") { Excerpt = line, Column = end };
    }

    private static int ReadSide(string line, int start, RuleSides side, RuleDraft draft)
    {
        var parser = new DfsParser(line, start) { AllowsComment = side == RuleSides.Right };
        var graph = parser.Parse().Build();
        if (parser.BareAtoms is [var bare, ..])
        {
            var symbol = graph.Labels[bare];
            var cause = $"a rule cannot have implicit hydrogens; write [{symbol}] for {symbol}";
            throw new InputException(cause) { Excerpt = line, Column = start };
        }

        // A node without a number exists on its side alone, so it gets an id that no number and no other node has.
        var firstUnnamed = side == RuleSides.Left ? -GrammarLimits.GraphNodes : -2 * GrammarLimits.GraphNodes;
        var ids = Enumerable.Range(firstUnnamed, graph.Size).ToArray();
        foreach (var (number, node) in parser.Names)
        {
            ids[node] = number;
        }

        foreach (var (node, label) in graph.Labels.Index())
        {
            draft.AddNode(ids[node], side, label);
        }

        foreach (var (from, to, label) in graph.Edges)
        {
            draft.AddEdge(ids[from], ids[to], side, label);
        }

        return parser.Position;
    }

    [GeneratedRegex(@":[0-9]+\]")]
    private static partial Regex MapNumber();

    [GeneratedRegex(@"\s#\s*[\[0-9][^>]*$", RegexOptions.NonBacktracking)]
    private static partial Regex SpacedTripleBond();
}
