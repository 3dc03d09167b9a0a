using System.Globalization;
using System.Text.RegularExpressions;
using ChemTrace.Core;

namespace ChemTrace.Formats.Tables;

/// <summary>A row that is not empty, with its cells trimmed and cleaned.</summary>
/// <param name="Location">The file, and the line on which the row starts or its number in the sheet.</param>
/// <param name="Cells">The cells, up to the last one that is not empty.</param>
internal sealed partial record TableRow(SourceLocation Location, string[] Cells)
{
    public int Line => Location.Line;

    /// <summary>What separates the cells; null in a workbook.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The number of cells as written, the empty ones at the end included.</summary>
    public int Width { get; init; }

    /// <summary>Whether the first cell starts with <c>#</c>. Some formats put their header there, so such rows are not dropped.</summary>
    public bool IsComment => this[0].StartsWith('#');

    /// <summary>A cell, or the empty string for a column that the row lacks, -1 included.</summary>
    public string this[int column] => (uint)column < Cells.Length ? Cells[column] : "";

    /// <summary>
    /// In a header, the column of the first of <paramref name="names"/> that is there, or -1. Only letters and digits are compared, in any
    /// case, so <c>reaction id</c> finds <c>#Reaction_ID</c>.
    /// </summary>
    public int IndexOf(params ReadOnlySpan<string> names)
    {
        var keys = Array.ConvertAll(Cells, Key);
        foreach (var name in names)
        {
            if (Array.IndexOf(keys, Key(name)) is >= 0 and var column)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>A cell as a finite number, with a decimal point or a decimal comma.</summary>
    /// <exception cref="InputException">It is none, or it is ambiguous, as <c>1,234</c> is.</exception>
    public double Number(int column)
    {
        var cell = this[column];
        if (!TryNumber(column, out var value))
        {
            throw Error(cell.Length == 0 ? $"column {column + 1} needs a number" : $"'{cell}' is not a number");
        }

        // Semicolons separate a table where the comma is the decimal mark.
        return Delimiter != ';' && Grouped().Match(cell).Groups["mark"].Value == "," && !cell.Contains('.')
            ? throw Error($"'{cell}' may mean {cell.Replace(',', '.')} or {cell.Replace(",", "")}; write it without the comma")
            : value;
    }

    /// <summary>Whether a cell looks like a number, to tell a header from data. <see cref="Number"/> also refuses ambiguous ones.</summary>
    public bool TryNumber(int column, out double value)
    {
        var text = this[column].Replace('\u2013', '-');

        // A comma or a point groups digits only where the other follows as the decimal mark.
        var grouped = Grouped().Match(text).Groups;
        text = grouped["mark"].Value == " " || grouped["decimals"].Success ? text.Replace(grouped["mark"].Value, "") : text;
        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    /// <summary>
    /// The error for a row that a comma without quotes has made wider than its header, or null. Left alone, <c>1,6-bisphosphate</c> would
    /// pass for <c>1</c>, and so would <c>1,5</c>.
    /// </summary>
    public InputException? FindSplitCell(TableRow? header)
    {
        if (header is null || Delimiter != ',')
        {
            return null;
        }

        return Cells.Length > header.Cells.Length && Cells[^2..].All(cell => long.TryParse(cell, out _))
            ? Error($"a cell too many; if {Cells[^2]},{Cells[^1]} is one number, write it with a point")
            : Cells.Length > header.Width && !Cells[header.Width].StartsWith('#')
                ? Error($"the row has {Cells.Length} cells and the header {header.Width}; put text that holds a comma in double quotes")
                : null;
    }

    public InputException Error(string cause) => new(cause) { Location = Location };

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<mark>[ .,])[0-9]{3}(\k<mark>[0-9]{3})*(?<decimals>(?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    private static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
