using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Letters;

/// <summary>Passes over lines such as <c>Glycolysis</c> and <c>TCA cycle (mitochondria)</c> in a list of equations.</summary>
internal static class Headings
{
    /// <summary>The lines that are no headings. A warning names the first heading, since it might be a broken equation.</summary>
    public static IEnumerable<TextLine> Skip(IEnumerable<TextLine> lines, InputFile file)
    {
        var hasEquations = file.HeadLines.Any(line => line.Text.Contains('>'));
        var (previous, isFirst) = ("", true);
        foreach (var line in lines)
        {
            // What follows a plus or an arrow may be the rest of a wrapped equation.
            if (!hasEquations || previous.AsSpan().TrimEnd() is [.., ' ', '+'] or [.., '>'] || !IsHeading(line.Text.AsSpan().Trim()))
            {
                yield return line;
            }
            else if (isFirst)
            {
                isFirst = false;
                file.Warn($"lines of plain words are taken for headings and left out, first '{line.Text.Trim()}' on line {line.Number}");
            }

            previous = line.Text;
        }
    }

    private static bool IsHeading(ReadOnlySpan<char> text)
    {
        text = text.ContainsAnyInRange('0', '9') ? text : text.TrimEnd(':');
        if (text.ContainsAny("<>=+:"))
        {
            return false;
        }

        // No list of atoms has a symbol twice.
        var open = text.IndexOf('(');
        return open < 0
            ? IsWords(text.ToString())
            : text is [.., ')'] && text[(open + 1)..^1].ToString() is var remark && IsWords(text[..open].ToString()) && IsWords(remark)
                && remark.Distinct().Count() < remark.Length;
    }

    private static bool IsWords(string text) => text.Any(char.IsLetter) && text.All(c => char.IsLetterOrDigit(c) || " -–/,.&'".Contains(c));
}
