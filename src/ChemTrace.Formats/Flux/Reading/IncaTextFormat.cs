using System.Text.RegularExpressions;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;

namespace ChemTrace.Formats.Flux.Reading;

/// <summary>INCA equations, one a line. They are letter notation, except that a mapped term may have a coefficient.</summary>
internal sealed partial class IncaTextFormat : IInputFormat
{
    public string Name => "INCA equations";

    public bool Recognizes(InputFile file)
    {
        // What tells these equations from letter notation may first appear far down a long file.
        var isLetters = !file.Head.Contains(">>", StringComparison.Ordinal) && file.Head.Contains(") ->", StringComparison.Ordinal);
        return (isLetters ? file.ReadLines() : file.HeadLines).Any(line => line.HasContent && HasWeights(line.Text));
    }

    public IEnumerable<InputRecord> Read(InputFile file, ReadOptions options) =>
        file.ReadLines().Where(line => line.HasContent && !line.Text.TrimStart().StartsWith('%'))
            .SelectMany(line => Read(line.Number, "", line.Text));

    /// <summary>The records of an equation that may begin with <c>id: </c> and end in a comment.</summary>
    public static IEnumerable<InputRecord> Read(int line, string id, string text)
    {
        var end = EquationParser.TopLevel(text, ..).FirstOrDefault(index => text[index] is '#' or '%', text.Length);
        var colon = EquationParser.TopLevel(text, ..end).TakeWhile(index => text[index] is not ('(' or '>'))
            .FirstOrDefault(index => text[index] == ':' && index + 1 < end && char.IsWhiteSpace(text[index + 1]), -1);
        id = id.Length == 0 && colon > 0 ? text[..colon].Trim() : id;
        return FluxRecords.Create(line, id, () => Equations.Parse(id, text, (colon + 1)..end));
    }

    /// <summary>The plain searches come first, so that letter notation never pays for starting the regular expression.</summary>
    private static bool HasWeights(string line) =>
        line.Contains('>') && !line.Contains(">>", StringComparison.Ordinal)
        && (line.AsSpan().ContainsAny("*½/") || line.Contains("0.", StringComparison.Ordinal)
            || line.Contains(HelperPools.Prefix, StringComparison.Ordinal))
        && WeightedAtoms().IsMatch(line);

    /// <summary>A mapped term with a coefficient, a weighted order of atoms, or a mapped helper pool.</summary>
    [GeneratedRegex(
        @"(?:^|[\s+>])(?:[0-9.]{1,20} ?\* ?|0\.[0-9]{1,20} )[^\s()+]{1,200} ?\(\w"
        + @"|\( ?(?:½|1/2|0\.5)"
        + @"|" + HelperPools.Prefix + @"\w{1,200} \(")]
    private static partial Regex WeightedAtoms();
}
