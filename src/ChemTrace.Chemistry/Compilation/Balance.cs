using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>Accounts for the traced atoms that have no partner.</summary>
internal static class Balance
{
    /// <summary>The kind and the message of each finding. There are none exactly if the map is complete.</summary>
    public static List<(string Kind, string Message)> Findings(ReactionGraph graph, int[] partners, TracedElements traced)
    {
        List<(string, string)> findings = [];
        for (var element = NextElement(graph, partners, traced, 0); element > 0; element = NextElement(graph, partners, traced, element))
        {
            var (paired, lost, unsourced, unnumbered) = (0, 0, 0, 0);
            for (var atom = 0; atom < partners.Length; atom++)
            {
                if (graph[atom].Element == element)
                {
                    (partners[atom] != ReactionGraph.NoPartner ? ref paired : ref atom < graph.Boundary ? ref lost : ref unsourced)++;
                    unnumbered += graph[atom].Map == 0 ? 1 : 0;
                }
            }

            var symbol = Elements.Symbol(element);
            if (lost != unsourced)
            {
                var (before, after) = ((paired / 2) + lost, (paired / 2) + unsourced);
                findings.Add((ChemistryNotes.Unbalanced, $"the educts have {before} {symbol} and the products {after}"));
            }

            if (unnumbered > 0 || Math.Min(lost, unsourced) > 0)
            {
                findings.Add((ChemistryNotes.Unmapped, $"{lost} {symbol} of the educts and {unsourced} of the products have no partner"));
            }
        }

        return findings;
    }

    /// <summary>The lowest traced element above the given one that has an atom without a partner, or 0.</summary>
    private static int NextElement(ReactionGraph graph, int[] partners, TracedElements traced, int above)
    {
        var next = int.MaxValue;
        for (var atom = 0; atom < partners.Length; atom++)
        {
            if (partners[atom] == ReactionGraph.NoPartner
                && graph[atom].Element is var element && element > above && traced.Contains(element))
            {
                next = Math.Min(next, element);
            }
        }

        return next == int.MaxValue ? 0 : next;
    }
}
