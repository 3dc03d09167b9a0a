using System.Globalization;
using System.IO.Compression;
using System.Text;
using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Input.Files;
using ExcelDataReader;

namespace ChemTrace.Formats.Tables;

/// <summary>Reads Excel workbooks (.xlsx, .xlsb, .xls) as rows of text.</summary>
internal static class Workbook
{
    /// <summary>A Word document starts as an .xls file does, so in a folder the extension decides.</summary>
    public static bool Is(InputFile file) => file.HeadBytes switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => !file.IsMember || file.Extension == ".xls",
        [(byte)'P', (byte)'K', 3, 4, ..] head => file.Extension is ".xlsx" or ".xlsm" or ".xlsb"
            || (file.Extension != ".zip" && (head.AsSpan().IndexOf("xl/work"u8) >= 0 || head.AsSpan().IndexOf("xl/_rels/"u8) >= 0)),
        _ => false,
    };

    /// <summary>The sheets that hold anything, each with at most <paramref name="maxRows"/> rows.</summary>
    public static List<(string Name, List<TableRow> Rows)> Read(InputFile file, int maxRows)
    {
        using var stream = new MemoryStream(file.ReadAllBytes(), writable: false);
        try
        {
            CheckExpansion(file, stream);
            return ReadSheets(file, stream, maxRows);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library reports a damaged file by whatever exception its parsing runs into.
            throw file.Error($"the workbook cannot be read: {error.Message}");
        }
    }

    private static void CheckExpansion(InputFile file, MemoryStream stream)
    {
        if (file.HeadBytes[0] == 'P')
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            new ExpansionBudget(file.Name, stream.Length).Charge(archive.Entries.Sum(entry => entry.Length));
            stream.Position = 0;
        }
    }

    private static List<(string Name, List<TableRow> Rows)> ReadSheets(InputFile file, Stream stream, int maxRows)
    {
        // The library asks for code page 1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(stream);
        var sheets = new List<(string Name, List<TableRow> Rows)>();
        do
        {
            if ((long)reader.RowCount * reader.FieldCount > InputLimits.MaxSheetCells)
            {
                throw file.Error(
                    $"the sheet '{reader.Name}' spans more than the limit of {InputLimits.MaxSheetCells:N0} cells; save it as .csv");
            }

            var rows = new List<TableRow>();
            for (var line = 1; rows.Count < maxRows && reader.Read(); line++)
            {
                var cells = Enumerable.Range(0, reader.FieldCount).Select(column => CellText(reader.GetValue(column)));
                if (Table.CreateRow(file, line, [.. cells]) is { } row)
                {
                    rows.Add(row);
                }
            }

            sheets.Add((reader.Name, rows));
        }
        while (reader.NextResult());

        return sheets.FindAll(sheet => sheet.Rows.Count > 0);
    }

    private static string CellText(object? value) => value switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
