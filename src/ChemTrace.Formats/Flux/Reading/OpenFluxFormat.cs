using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Flux.Reading;

/// <summary>
/// OpenFLUX: a table of id, equation, map, rate and type. Every row runs one way, and the two rows of a reversible reaction stay two
/// reactions, as they are in OpenFLUX's results.
/// </summary>
internal sealed class OpenFluxFormat : IInputFormat
{
    private const string Untraced = "X";

    public string Name => "OpenFLUX";

    public bool Recognizes(InputFile file) =>
        TableSniffing.RowsIf(file, line => !line.Contains('>') && line.AsSpan().Count('=') == 2).Any(IsReaction);

    public IEnumerable<InputRecord> Read(InputFile file, ReadOptions options)
    {
        var rows = Table.Read(file, IsReaction).ToList();
        var first = rows.Find(IsReaction) ?? throw file.Error("no row has an equation and a map");
        var column = TableSniffing.FindColumn(first, StartsEquation);

        // The lists below the reactions consist of rows that begin with '#'.
        return rows.Where(row => !row.IsComment && row[column].Length > 0)
            .SkipWhile(row => row.Line < first.Line && !row[column].Contains('='))
            .SelectMany(row => FluxRecords.Create(row.Line, row[column - 1], () => Parse(row, column)));
    }

    private static bool IsReaction(TableRow row) => TableSniffing.FindColumn(row, StartsEquation) >= 0;

    private static bool StartsEquation(TableRow row, int column) =>
        row[column].AsSpan().Count('=') == 1 && !row[column].Contains('>')
        && row[column + 1].Split('=') is [var educts, var products]
        && (educts + products).All(c => char.IsLetterOrDigit(c) || c is ' ' or '+' or '.')
        && (educts.EndsWith(' ') || Type(row, column) is not null);

    private static string? Type(TableRow row, int column) => row.Cells.Skip(column + 2)
        .Select(cell => cell.ToUpperInvariant())
        .FirstOrDefault(cell => cell is "F" or "FR" or "R" or "B" or "BR" or "S" or "SF");

    private static LetterReaction Parse(TableRow row, int column)
    {
        var (id, map, type) = (row[column - 1], row[column + 1], Type(row, column));
        var reaction = Equations.ParseAround("=", id, row[column]);
        if (type is "B" or "BR" || (map.Length == 0 && type is null))
        {
            return reaction;
        }

        reaction = map.Length > 0
            ? Equations.WithMap(reaction, Equations.ParseAround("=", id, map), Untraced)
            : throw row.Error($"a reaction of type {type} needs a map; one that only enters the balance has type B");

        // A reaction of type S takes its educts' label without using them up.
        var givenBack = reaction.Educts.Select(term => term.Unmapped() with { Coefficient = -term.Coefficient });
        return type == "S" ? reaction with { Educts = [.. reaction.Educts, .. givenBack] } : reaction;
    }
}
