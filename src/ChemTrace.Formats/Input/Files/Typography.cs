using System.Text;

namespace ChemTrace.Formats.Input.Files;

/// <summary>Undoes what word processors, web pages and PDF files do to plain text.</summary>
internal static class Typography
{
    /// <summary>
    /// Makes special spaces plain, drops invisible characters, and spells arrows, minus signs and double quotes in ASCII. An arrow inside
    /// a name, as in <c>(1→4)-glucan</c>, stays.
    /// </summary>
    public static string Clean(string text)
    {
        if (Ascii.IsValid(text) && !text.Contains('\u001A'))
        {
            return text;
        }

        var clean = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var (before, after) = (i > 0 ? text[i - 1] : ' ', i + 1 < text.Length ? text[i + 1] : ' ');
            var standsApart = before == ')' || char.IsWhiteSpace(before) || char.IsWhiteSpace(after);
            _ = text[i] switch
            {
                '\u200B' or '\u200C' or '\u200D' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF' or '\u00AD' or '\u001A' => clean,
                > '\u007F' when char.IsWhiteSpace(text[i]) => clean.Append(' '),
                '\u2212' or '\u2010' or '\u2011' => clean.Append('-'),
                '\u2013' or '\u2014' when after == '>' || before == '<' => clean.Append('-'),
                '\u201C' or '\u201D' or '\u201E' => clean.Append('"'),
                '→' or '⟶' or '⇒' or '⟹' or '➔' or '➝' when standsApart => clean.Append("->"),
                '↔' or '⟷' or '⇔' or '⟺' or '⇌' or '⇋' or '⇄' or '⇆' when standsApart => clean.Append("<->"),
                var other => clean.Append(other),
            };
        }

        return clean.ToString();
    }
}
