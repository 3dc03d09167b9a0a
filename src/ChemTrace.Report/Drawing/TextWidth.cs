namespace ChemTrace.Report.Drawing;

/// <summary>
/// Estimates the width of text, since the viewer's fonts cannot be measured here. It leaves room both for Arial and for the wider
/// DejaVu Sans, which stands in for Arial on many Linux systems.
/// </summary>
internal static class TextWidth
{
    private const double BoldFactor = 1.16;

    public static double Of(string text, double size, bool isBold = false) => size * (isBold ? BoldFactor : 1) * text.Sum(InEms);

    private static double InEms(char symbol) => symbol switch
    {
        'i' or 'j' or 'l' or 'I' or '\'' => 0.29,
        ' ' or '.' or ',' or ':' or ';' or '|' or '/' or '\\' => 0.33,
        'f' or 'r' or 't' or '(' or ')' or '[' or ']' or '-' or '!' => 0.4,
        'c' or 's' or 'z' or '_' or '*' or '"' => 0.54,
        'a' or 'e' or 'k' or 'o' or 'v' or 'x' or 'y' or 'F' or 'J' or 'L' or 'T' => 0.61,
        'm' or 'W' or '@' or '%' or > '\u2000' => 1,
        'w' or 'M' or '+' or '<' or '=' or '>' or '#' or '&' or '^' or '~' or '×' => 0.85,
        'D' or 'G' or 'H' or 'N' or 'O' or 'Q' or 'U' => 0.78,
        >= 'A' and <= 'Z' => 0.7,
        > '~' => char.IsUpper(symbol) ? 0.82 : 0.68,
        _ => 0.64,
    };
}
