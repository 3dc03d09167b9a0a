using System.Globalization;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>A cursor over the lines of one record, which reads fixed columns and knows where a fault lies.</summary>
/// <param name="lines">The lines, without line ends.</param>
/// <param name="start">Where the first of them is.</param>
internal sealed class MdlLines(IReadOnlyList<string> lines, SourceLocation start)
{
    /// <summary>The index of the line last read.</summary>
    public int Index { get; private set; } = -1;

    public string Current => lines[Index];

    /// <summary>What was assumed while reading.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>The next line, without moving on; null at the end.</summary>
    public string? Peek() => Index + 1 < lines.Count ? lines[Index + 1] : null;

    /// <summary>Moves on to a line that must exist, because it holds what is <paramref name="expected"/>.</summary>
    public string Next(string expected) => Peek() is null ? throw Error($"the record ends before {expected}") : lines[++Index];

    public void SkipBlank()
    {
        while (Peek() is { } line && string.IsNullOrWhiteSpace(line))
        {
            Index++;
        }
    }

    /// <summary>Columns of the current line, trimmed. Writers leave out trailing fields, so the line may end early.</summary>
    public ReadOnlySpan<char> Field(int column, int width) =>
        column < Current.Length ? Current.AsSpan(column, Math.Min(width, Current.Length - column)).Trim() : [];

    /// <summary>A whole number in fixed columns; a blank is 0.</summary>
    public int Integer(int column, int width, string what) =>
        Field(column, width) is var field && field is "" or "0" ? 0 : Integer(field, column, what);

    public int Integer(ReadOnlySpan<char> text, int column, string what) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Error($"expected {what}", column);

    public double Coordinate(ReadOnlySpan<char> text, int column) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw Error("expected an atom's coordinate", column);

    public InputException Error(string cause, int column = 0) => ErrorAt(Math.Max(Index, 0), cause, column);

    public InputException ErrorAt(int index, string cause, int column = 0) => new(cause)
    {
        Location = start with { Line = start.Line + index },
        Excerpt = lines[index],
        Column = lines[index].Length - lines[index].AsSpan(Math.Min(column, lines[index].Length)).TrimStart().Length,
    };

    public void Assume(string message)
    {
        const int MostNotes = 20;
        if (Notes.Count < MostNotes && !Notes.Exists(note => note.Message == message))
        {
            Notes.Add(new Note("", "assumed-structure", message));
        }
    }
}
