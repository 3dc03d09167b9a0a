using System.Text.RegularExpressions;
using ChemTrace.Formats.Letters;

namespace ChemTrace.Formats.Flux.Reading;

/// <summary>The ways in which the dialects' equations differ from letter notation, whose parser does the rest.</summary>
internal static partial class Equations
{
    /// <summary>Parses an equation with an arrow. It may spell symmetry as papers do, <c>Suc (1/2 abcd + 1/2 dcba)</c>.</summary>
    public static LetterReaction Parse(string id, string text, Range range)
    {
        // Spaces take the place of the weights, so that errors keep their columns.
        var plain = Alternatives().Replace(text, atoms => Half().Replace(atoms.Value, half => new string(' ', half.Length)));
        return EquationParser.Parse(id, plain, range) with { Text = text };
    }

    /// <summary>Parses an equation whose arrow is <paramref name="separator"/>, and in whose names a plus cannot occur.</summary>
    public static LetterReaction ParseAround(string separator, string id, string text)
    {
        text = SpacePluses(text.ReplaceLineEndings(" "));
        var at = text.IndexOf(separator, StringComparison.Ordinal);
        var second = at < 0 ? -1 : text.IndexOf(separator, at + separator.Length, StringComparison.Ordinal);
        return at >= 0 && second < 0
            ? FromSides(id, text, ..at, (at + separator.Length)..)
            : throw EquationParser.Error($"the equation needs one '{separator}'", text, at < 0 ? text.Length : second);
    }

    /// <summary>
    /// Pairs each term of an equation with the term at its place in a separate map, as in <c>A + B = C</c> and <c>ab + c = abc</c>.
    /// A term whose map is <paramref name="untraced"/> gets no atoms.
    /// </summary>
    public static LetterReaction WithMap(LetterReaction equation, LetterReaction map, string? untraced = null)
    {
        ImmutableArray<LetterTerm> Pair(ImmutableArray<LetterTerm> compounds, ImmutableArray<LetterTerm> atoms, string side) =>
            compounds.Length == atoms.Length
                ? [.. compounds.Zip(atoms, (term, symbols) => symbols.Name == untraced ? term : WithSymbols(term, symbols, map.Text!))]
                : throw EquationParser.Error($"the equation has {compounds.Length} {side}, and its map has {atoms.Length}", map.Text!, 0);

        return equation with
        {
            Educts = Pair(equation.Educts, map.Educts, "educts"),
            Products = Pair(equation.Products, map.Products, "products"),
        };
    }

    /// <summary>Keeps the parser from taking a plus for the charge of a compound.</summary>
    public static string SpacePluses(string text) => string.Join(" + ", text.Split('+', StringSplitOptions.TrimEntries));

    private static LetterReaction FromSides(string id, string text, Range educts, Range products) =>
        new(id, EquationParser.ParseSide(text, educts), EquationParser.ParseSide(text, products)) { Text = text };

    private static LetterTerm WithSymbols(LetterTerm term, LetterTerm symbols, string text)
    {
        var start = text.IndexOf(symbols.Name, symbols.Column, StringComparison.Ordinal);
        return start >= 0 && symbols.Name.All(char.IsLetterOrDigit) && !symbols.IsTraced
            ? SymbolParser.Parse(term, text, start..(start + symbols.Name.Length))
            : throw EquationParser.Error($"the atoms of {term.Name} must be letters or digits", text, symbols.Column);
    }

    [GeneratedRegex(@"\((?>[^()+]*)\+(?>[^()]*)\)")]
    private static partial Regex Alternatives();

    [GeneratedRegex(@"½|1/2|0\.5\*?")]
    private static partial Regex Half();
}
