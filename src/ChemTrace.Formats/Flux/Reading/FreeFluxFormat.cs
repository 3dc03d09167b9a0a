using System.Text.RegularExpressions;
using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Flux.Reading;

/// <summary>FreeFlux: a table of id, educts, products and 0 or 1 for reversible, with terms such as <c>2ATP</c> and <c>S(abcd,dcba)</c>.</summary>
internal sealed partial class FreeFluxFormat : IInputFormat
{
    public string Name => "FreeFlux";

    public bool Recognizes(InputFile file) =>
        TableSniffing.RowsIf(file, line => line.Contains(')') && !line.Contains('>') && line.AsSpan().ContainsAny("\t,;")).Any(IsReaction);

    public IEnumerable<InputRecord> Read(InputFile file, ReadOptions options)
    {
        var rows = Table.Read(file, IsReaction).Where(row => !row.IsComment).ToList();
        var first = rows.Find(IsReaction) ?? throw file.Error("no row has the columns id, educts, products and reversibility");
        var column = TableSniffing.FindColumn(first, StartsReaction);
        return rows.Select(row => row with { Cells = [.. row.Cells.Skip(column).Select(cell => cell.Split('#')[0].Trim())] })
            .SkipWhile(row => row.Line < first.Line && ReadFlag(row, 3) is null && !HasAtoms(row[1]))
            .Where(row => row[1].Length + row[2].Length > 0)
            .SelectMany(row => row[0].Length == 0 || row[1].Length == 0 || row[2].Length == 0 || row[3].Length == 0
                ? [Dropped(row)]
                : FluxRecords.Create(row.Line, row[0], () => Parse(row)));
    }

    private static bool IsReaction(TableRow row) => TableSniffing.FindColumn(row, StartsReaction) >= 0;

    private static bool StartsReaction(TableRow row, int column) =>
        ReadFlag(row, column + 3) is not null && HasAtoms(row[column + 1]) && HasAtoms(row[column + 2]);

    private static bool HasAtoms(string side) => side.Contains('(') && !side.AsSpan().ContainsAny(">=[") && Atoms().IsMatch(side);

    private static bool? ReadFlag(TableRow row, int column) => row[column].ToUpperInvariant() switch
    {
        "TRUE" => true,
        "FALSE" => false,
        _ => row.TryNumber(column, out var flag) && flag is 0 or 1 ? flag == 1 : null,
    };

    private static InputRecord Dropped(TableRow row)
    {
        const string Reason = "the row has an empty cell and is left out, as FreeFlux leaves it out";
        return new InputRecord(row.Line, row[0], () => new SkippedContent(Reason) { Notes = [new Note("", FluxNoteKinds.DroppedRow, Reason)] });
    }

    private static LetterReaction Parse(TableRow row)
    {
        static string Side(string cell) => GluedCoefficient().Replace(Equations.SpacePluses(cell.Replace(" ", "")), "$0*");
        return EquationParser.Parse(row[0], $"{Side(row[1])} -> {Side(row[2])}", ..) with
        {
            IsReversible = ReadFlag(row, 3) ?? throw row.Error($"the reversibility must be 0 or 1, and is '{row[3]}'"),
        };
    }

    [GeneratedRegex(@"\([A-Za-z0-9, ]+\) *(?:\+|$)")]
    private static partial Regex Atoms();

    [GeneratedRegex(@"(?<=^| )(?>[0-9.]+)(?=\w)")]
    private static partial Regex GluedCoefficient();
}
