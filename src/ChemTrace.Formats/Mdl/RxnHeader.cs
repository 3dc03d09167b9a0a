using System.Text.RegularExpressions;
using ChemTrace.Chemistry.Mdl;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Formats.Mdl;

/// <summary>
/// What the free text of a reaction's header says: an id, and perhaps an equation that gives names, compartments and direction.
/// A name decides a compound's identity, while editors fill titles with anything, so titles count only where they look like names.
/// </summary>
/// <param name="title">The line after <c>$RXN</c>.</param>
/// <param name="comment">The last line of the header.</param>
internal sealed partial class RxnHeader(string title, string comment)
{
    public string? Id => title.Length == 0 || Arrow().IsMatch(title) || Untitled().IsMatch(title) ? null : title;

    /// <summary>Settles the names and the direction of a reaction whose participants carry their molfiles' titles.</summary>
    public MappedReaction Apply(MappedReaction reaction, MdlLines lines)
    {
        var equation = Arrow().IsMatch(comment) ? comment : title;
        var arrow = Arrow().Match(equation);
        var (left, right) = arrow.Success ? (Terms(equation[..arrow.Index]), Terms(equation[(arrow.Index + arrow.Length)..])) : ([], []);
        var trustsTitles = TitlesAreNames([.. reaction.Educts, .. reaction.Products], lines);
        var namesByPlace = left.Count == reaction.Educts.Length && right.Count == reaction.Products.Length;
        var educts = Name(reaction.Educts, left, trustsTitles, namesByPlace);
        var products = Name(reaction.Products, right, trustsTitles, namesByPlace);
        var isBackward = arrow.ValueSpan is ['<', .., not '>'];
        return new MappedReaction("", isBackward ? products : educts, isBackward ? educts : products)
        {
            Agents = [.. reaction.Agents.Select(agent => trustsTitles && IsName(agent.Name) ? agent : agent with { Name = null })],
            IsReversible = arrow.ValueSpan is ['<', .., '>'],
        };
    }

    [GeneratedRegex(@"(?<=\s)(?:<?(?:-{1,3}|={1,3})>|<(?:-{1,3}|={1,3}))(?=\s)")]
    private static partial Regex Arrow();

    [GeneratedRegex(@"^(?:untitled|unnamed|unknown|no ?name|none$)|\.(?:cdxml|cdx|mol|mrv|rxn|sdf|skc)$", RegexOptions.IgnoreCase)]
    private static partial Regex Untitled();

    // Running numbers start again in every record: "3", "Reactant 1", and Reaction Decoder's "M00001".
    [GeneratedRegex(
        @"^(?:\d{1,3}|M000\d\d|(?:reactant|educt|product|agent|reagent|molecule|mol|structure|compound)[ _#-]?\d{0,3})$",
        RegexOptions.IgnoreCase)]
    private static partial Regex RunningNumber();

    private static bool IsName(string? title) => title is not null && !Untitled().IsMatch(title) && !RunningNumber().IsMatch(title);

    private static List<string> Terms(string side)
    {
        List<string> names = [];
        foreach (var term in side.Split(" + ", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var words = term.Split(' ', 2, StringSplitOptions.TrimEntries);
            var (copies, name) = words.Length == 2 && byte.TryParse(words[0], out var count) ? (count, words[1]) : (1, term);
            names.AddRange(Enumerable.Repeat(name, names.Count < StructureLimits.Molecules ? copies : 0));
        }

        return names;
    }

    private static bool TitlesAreNames(Participant[] parts, MdlLines lines)
    {
        // One title throughout is the drawing's.
        if (!Array.TrueForAll(parts, part => IsName(part.Name)) || Array.TrueForAll(parts, part => part.Name == parts[0].Name))
        {
            return false;
        }

        var reused = parts.GroupBy(part => part.Name).FirstOrDefault(same => same.Select(CountHeavyAtoms).Distinct().Count() > 1);
        if (reused is not null)
        {
            lines.Assume($"molfile titles were not taken as names, because '{reused.Key}' is on different compounds");
        }

        return reused is null;
    }

    private static int CountHeavyAtoms(Participant part) => part.Molecule.Atoms.Count(atom => atom.Element != Elements.Hydrogen);

    private static ImmutableArray<Participant> Name(
        ImmutableArray<Participant> side, List<string> terms, bool trustsTitles, bool namesByPlace)
    {
        // A title picks its own term first, since mappers reorder molecules but copy the header.
        var names = new string?[side.Length];
        for (var index = 0; index < side.Length; index++)
        {
            var own = side[index].Name;
            var term = terms.FindIndex(term => term == own || NameLookup.WithoutCompartment(term) == own);
            if (term >= 0)
            {
                names[index] = terms[term];
                terms.RemoveAt(term);
            }
        }

        var next = 0;
        for (var index = 0; index < side.Length; index++)
        {
            var own = side[index].Name;
            names[index] ??= own is not null && NameLookup.WithoutCompartment(own) != own ? own
                : namesByPlace && !trustsTitles ? terms[next++]
                : trustsTitles ? own
                : null;
        }

        return [.. side.Select((part, index) => part with { Name = names[index] })];
    }
}
