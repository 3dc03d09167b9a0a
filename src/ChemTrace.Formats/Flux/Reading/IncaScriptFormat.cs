using System.Globalization;
using System.Text.RegularExpressions;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;

namespace ChemTrace.Formats.Flux.Reading;

/// <summary>
/// INCA equations as the quoted strings of a MATLAB script, which is searched and not run. Unlike pasted equations it has the
/// symmetries, as <c>m.mets{'Suc'}.sym = list('rotate180', atommap('1:4 2:3 3:2 4:1'))</c>.
/// </summary>
internal sealed partial class IncaScriptFormat : IInputFormat
{
    public string Name => "INCA equations";

    public bool Recognizes(InputFile file) => file.Head.Contains(")'", StringComparison.Ordinal)
        && file.HeadLines.Any(line => line.Text.TrimStart() is var text
            && (text.StartsWith('\'') || text.Contains("reaction(", StringComparison.Ordinal)) && QuotedEquations(text).Any());

    public IEnumerable<InputRecord> Read(InputFile file, ReadOptions options)
    {
        var lines = WithoutComments(file.ReadLines()).ToList();
        var symmetries = lines.Where(line => line.Text.Contains(".sym", StringComparison.Ordinal))
            .SelectMany(line => ReadSymmetries(line, file))
            .ToLookup(symmetry => symmetry.Name, symmetry => symmetry.Images);
        LetterTerm Declare(LetterTerm term) =>
            term.IsTraced ? term with { Symmetries = [.. symmetries[term.Name].Select(images => Extend(images, term))] } : term;

        return lines.SelectMany(line =>
        {
            var equations = QuotedEquations(line.Text).ToList();
            var id = equations.Count == 1 ? Id().Match(line.Text).Groups[1].Value : "";
            return equations.SelectMany(
                text => FluxRecords.Create(line.Number, id, () => Equations.Parse(id, text, ..).WithTerms(Declare)));
        });
    }

    private static IEnumerable<TextLine> WithoutComments(IEnumerable<TextLine> lines)
    {
        var isInBlock = false;
        foreach (var line in lines)
        {
            isInBlock = line.Text.Trim() switch { "%{" => true, "%}" => false, _ => isInBlock };
            if (!isInBlock)
            {
                yield return line with { Text = line.Text.Split('%')[0] };
            }
        }
    }

    private static IEnumerable<string> QuotedEquations(string line) =>
        line.Split('\'').Where((text, index) => index % 2 == 1 && EquationParser.FindArrow(text, ..) is not null);

    private static IEnumerable<(string Name, Dictionary<int, int> Images)> ReadSymmetries(TextLine line, InputFile file)
    {
        var (compound, maps) = (SymmetricCompound().Match(line.Text), Map().Matches(line.Text));
        if (!compound.Success || maps.Count == 0)
        {
            throw file.Error(
                "expected a symmetry on one line, as in m.mets{'Suc'}.sym = list('rotate180', atommap('1:4 2:3 3:2 4:1'))", line.Number);
        }

        static IEnumerable<int> Positions(Group group) =>
            group.Captures.Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture) - 1);
        return maps.Select(map => Positions(map.Groups[1]).Zip(Positions(map.Groups[2])).DistinctBy(pair => pair.First))
            .Select(pairs => (compound.Groups[1].Value, pairs.ToDictionary()));
    }

    /// <summary>
    /// A map may leave out the positions that it fixes. The compiler rejects what is no permutation of the term's positions.
    /// </summary>
    private static ImmutableArray<int> Extend(Dictionary<int, int> images, LetterTerm term) =>
        [.. Enumerable.Range(0, Math.Max(term.Orders[0].Length, images.Count))
            .Select(position => images.GetValueOrDefault(position, position))];

    [GeneratedRegex(@"'id'\]?\s*,\s*\[?'([^']+)'")]
    private static partial Regex Id();

    [GeneratedRegex(@"mets\{'([^']+)'\}\.sym\b")]
    private static partial Regex SymmetricCompound();

    [GeneratedRegex(@"map\('(?> *C?([0-9]{1,5}):C?([0-9]{1,5}))+ *'\)")]
    private static partial Regex Map();
}
