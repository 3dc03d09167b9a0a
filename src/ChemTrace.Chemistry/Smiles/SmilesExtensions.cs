using System.Net;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>Reads the fragment groups and atom labels of a CXSMILES block, <c>|f:0.1,$R1;;$|</c>, and no other fields.</summary>
internal static class SmilesExtensions
{
    /// <summary>Labels the atoms in place, and returns the pairs of fragments to be joined with where each is written.</summary>
    public static List<(int First, int Second, int Offset)> Read(SmilesSyntax syntax, int open, int close)
    {
        var text = syntax.Text.AsSpan(0, close);
        List<(int, int, int)> joins = [];
        for (var at = open + 1; at < close;)
        {
            if (text[at] == '$')
            {
                var length = text[(at + 1)..].IndexOf('$');
                ReadLabels(syntax, at + 1, length >= 0 ? length : throw syntax.Error("the atom labels are never closed by '$'", at));
                at += length + 2;
            }
            else if (text[at..].StartsWith("f:") && text[at - 1] is '|' or ',' or '$' or ')')
            {
                at = ReadGroups(syntax, text, at + 1, joins);
            }
            else
            {
                at++;
            }
        }

        return joins;
    }

    private static int ReadGroups(SmilesSyntax syntax, ReadOnlySpan<char> text, int at, List<(int, int, int)> joins)
    {
        var first = 0;
        do
        {
            var (separator, offset) = (text[at++], at);
            var fragment = BracketAtom.ReadNumber(text, ref at, digits: 9);
            if (fragment < 0)
            {
                throw syntax.Error("expected a fragment number", offset);
            }

            first = separator == '.' ? first : fragment;
            joins.Add((first, fragment, offset));
        }
        while (text[at..] is ['.', ..] or [',', >= '0' and <= '9', ..]);

        return at;
    }

    private static void ReadLabels(SmilesSyntax syntax, int start, int length)
    {
        var text = syntax.Text.AsSpan(start, length);
        if (text.StartsWith("_AV:"))
        {
            return;
        }

        var (atom, from, isEscape) = (0, 0, false);
        for (var at = 0; at <= length; at++)
        {
            // The semicolon of an escape such as "&#44;" separates nothing.
            isEscape |= text[at..].StartsWith("&#");
            if (at == length || (text[at] == ';' && !isEscape))
            {
                Label(syntax, atom++, text[from..at], start + from);
                from = at + 1;
            }
            else if (text[at] == ';')
            {
                isEscape = false;
            }
        }
    }

    private static void Label(SmilesSyntax syntax, int atom, ReadOnlySpan<char> label, int offset)
    {
        if (label.IsEmpty || label is "*" or "star_e")
        {
            return;
        }

        if (atom >= syntax.Atoms.Count || label.Length > StructureLimits.LabelLength)
        {
            throw syntax.Error(atom >= syntax.Atoms.Count ? "there are more labels than atoms" : "this label is too long", offset);
        }

        // On an element, a label is only a caption.
        if (syntax.Atoms[atom].IsOpaque)
        {
            var name = label is [_, .., '_', 'p' or 'e'] ? label[..^2] : label is ['_', _, ..] ? label[1..] : label;
            syntax.Atoms[atom] = syntax.Atoms[atom] with { Label = WebUtility.HtmlDecode(name.ToString()) };
        }
    }
}
