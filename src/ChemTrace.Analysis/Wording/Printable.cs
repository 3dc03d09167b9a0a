using System.Text;

namespace ChemTrace.Analysis.Wording;

/// <summary>Makes names from users' files fit for graph files and figures.</summary>
internal static class Printable
{
    /// <summary>Replaces what XML cannot hold even when escaped: control characters, lone surrogates, U+FFFE and U+FFFF.</summary>
    public static string Text(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? string.Concat(text.EnumerateRunes().Select(rune => IsPrintable(rune) ? rune : Rune.ReplacementChar))
            : text;

    private static bool IsPrintable(Rune rune) => !Rune.IsControl(rune) && rune.Value is not (0xFFFE or 0xFFFF);
}
