using ChemTrace.Formats.Input;
using ChemTrace.Formats.Input.Files;

namespace ChemTrace.Formats.Tables;

/// <summary>Reads any table: text separated by commas, semicolons or tabs, or a workbook. Empty rows are left out.</summary>
internal static class Table
{
    /// <summary>How many rows are searched for a header, or to recognize a format.</summary>
    public const int HeadRowCount = 50;

    /// <summary>
    /// Every row, lazily. Of a workbook, one sheet is read: the first with a row in its head that <paramref name="marksSheet"/> accepts.
    /// </summary>
    public static IEnumerable<TableRow> Read(InputFile file, Func<TableRow, bool>? marksSheet = null)
    {
        if (!Workbook.Is(file))
        {
            return file.Head.Length > 0 || file.HeadBytes.Length <= 4
                ? DelimitedText.Read(file, file.OpenText)
                : throw file.Error("this is neither text nor an Excel workbook; save the table as .csv or .xlsx");
        }

        var sheets = Workbook.Read(file, int.MaxValue);
        var fitting = sheets.FindAll(sheet => sheet.Rows.Take(HeadRowCount).Any(marksSheet ?? (_ => true)));
        if (fitting.Count > 1)
        {
            file.Warn($"only the sheet '{fitting[0].Name}' was read, and not '{fitting[1].Name}'");
        }

        return fitting.Concat(sheets).FirstOrDefault().Rows ?? [];
    }

    /// <summary>
    /// The header, which is the first row that <paramref name="isHeader"/> accepts, and the rows below it without comments. Title rows
    /// above it are left out. Without a header, it is null and all rows are data.
    /// </summary>
    public static (TableRow? Header, IEnumerable<TableRow> Rows) ReadWithHeader(InputFile file, Func<TableRow, bool> isHeader)
    {
        var rows = Read(file, isHeader);
        var header = rows.Take(HeadRowCount).FirstOrDefault(isHeader);
        var data = rows.Where(row => row.Line > (header?.Line ?? 0) && !row.IsComment);
        return (header, data.Select(row => row.FindSplitCell(header) is { } error ? throw error : row));
    }

    /// <summary>The rows behind <see cref="InputFile.HeadRows"/>.</summary>
    public static List<TableRow> ReadHead(InputFile file) => Workbook.Is(file)
        ? [.. Workbook.Read(file, HeadRowCount).SelectMany(sheet => sheet.Rows)]
        : [.. DelimitedText.Read(file, () => new StringReader(file.Head)).Take(HeadRowCount)];

    /// <summary>The row of these raw cells, or null if all are empty or it is the fence of pasted Markdown.</summary>
    internal static TableRow? CreateRow(InputFile file, int line, string[] cells, char? delimiter = null)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = FormulaGuard.Remove(Typography.Clean(cells[i]).Trim());
        }

        var width = cells.Length;
        Array.Resize(ref cells, Array.FindLastIndex(cells, cell => cell.Length > 0) + 1);
        return cells is [] or [['`', '`', '`', ..]]
            ? null
            : new TableRow(new(file.Name, line), cells) { Delimiter = delimiter, Width = width };
    }
}
