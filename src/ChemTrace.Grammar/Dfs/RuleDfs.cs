using ChemTrace.Core;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Dfs;

/// <summary>Reads rules in RuleDFS notation, <c>left&gt;&gt;right</c>, where equal numbers are the same atom.</summary>
internal static class RuleDfs
{
    private const string Arrow = ">>";

    /// <summary>Reads one rule a line, each after an optional <c>name:</c>. A line that begins with <c>#</c> is a comment.</summary>
    public static List<RuleDraft> ReadLines(string text, string file, string defaultName)
    {
        var drafts = new List<RuleDraft>();
        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            if (line is "" or ['#', ..])
            {
                continue;
            }

            var location = new SourceLocation(file, index + 1);
            try
            {
                drafts.Add(Read(line, location, defaultName));
            }
            catch (InputException error)
            {
                throw error.At(location);
            }
        }

        return drafts;
    }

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
        return end == line.Length ? draft : throw new InputException("a rule has only one arrow") { Excerpt = line, Column = end };
    }

    private static int ReadSide(string line, int start, RuleSides side, RuleDraft draft)
    {
        var parser = new DfsParser(line, start);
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
}
