using System.Globalization;
using ChemTrace.Formats.Input;
using CsvHelper;
using CsvHelper.Configuration;

namespace ChemTrace.Formats.Tables;

/// <summary>Reads CSV and its relatives, whichever delimiter the spreadsheet chose.</summary>
internal static class DelimitedText
{
    /// <summary>In order of trust: names and numbers often hold commas, seldom semicolons, and never tabs.</summary>
    private const string Delimiters = "\t;,";

    public static IEnumerable<TableRow> Read(InputFile file, Func<TextReader> open)
    {
        var declared = DeclaredDelimiter(file);
        var delimiter = declared ?? GuessDelimiter(file);
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BufferSize = 1 << 15,
        };
        using var parser = new CsvParser(new PlainLines(file, open(), delimiter), configuration);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if ((line > 1 || declared is null) && Table.CreateRow(file, line, parser.Record!, delimiter == ';') is { } row)
            {
                yield return row;
            }
        }
    }

    /// <summary>Excel's <c>sep=;</c> line.</summary>
    private static char? DeclaredDelimiter(InputFile file) =>
        file.HeadLines is [{ Text: ['s', 'e', 'p', '=', not '"' and not ' ' and var delimiter] }, ..] ? delimiter : null;

    /// <summary>The most trusted delimiter that most lines have outside quotes. Title rows, which have none, do not count.</summary>
    private static char GuessDelimiter(InputFile file)
    {
        var lines = file.HeadLines.Where(line => line.HasContent).Take(Table.HeadRowCount)
            .Select(line => string.Concat(line.Text.Trim(' ').Split('"').Where((_, i) => i % 2 == 0)))
            .ToList();
        var counts = Delimiters.Select(delimiter => lines.Count(line => line.Contains(delimiter))).ToList();
        if (file.Extension == ".tsv" && counts[0] > 0)
        {
            return '\t';
        }

        return counts.Max() == 0 ? ',' : Delimiters[counts.FindIndex(count => 4 * count >= 3 * counts.Max())];
    }
}
