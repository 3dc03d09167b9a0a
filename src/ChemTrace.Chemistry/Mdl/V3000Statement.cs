using System.Text;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>One <c>M  V30</c> line with its continuations, as words. Quotes, parentheses and brackets hold a word together.</summary>
internal sealed class V3000Statement
{
    private const string Prefix = "M  V30 ";

    private readonly MdlLines _lines;
    private readonly List<(string Text, int Column)> _words = [];

    private V3000Statement(MdlLines lines) => _lines = lines;

    public int Count => _words.Count;

    /// <summary>A word, or an empty one past the end.</summary>
    public string this[int index] => index < Count ? _words[index].Text : "";

    /// <summary>Whether a statement comes next.</summary>
    public static bool Follows(MdlLines lines)
    {
        lines.SkipBlank();
        return lines.Peek()?.StartsWith(Prefix, StringComparison.Ordinal) == true;
    }

    public static V3000Statement Read(MdlLines lines, string expected)
    {
        var text = new StringBuilder();
        do
        {
            text.Length = Math.Max(0, text.Length - 1);
            var follows = Follows(lines);
            var line = lines.Next(expected);
            text.Append(follows ? line.AsSpan(Prefix.Length).TrimEnd() : throw lines.Error($"expected {expected}"));
        }
        while (text.Length > 0 && text[^1] == '-');

        var statement = new V3000Statement(lines);
        statement.Split(text.ToString());
        return statement;
    }

    public bool Is(string first, string second) =>
        this[0].Equals(first, StringComparison.OrdinalIgnoreCase) && this[1].Equals(second, StringComparison.OrdinalIgnoreCase);

    public int Integer(int index, string what) => _lines.Integer(this[index], Column(index), what);

    public float Coordinate(int index) => (float)_lines.Coordinate(this[index], Column(index));

    /// <summary>The value of <c>KEY=value</c>, or null.</summary>
    public string? Text(string key) => IndexOf(key) is >= 0 and var index ? this[index][(key.Length + 1)..] : null;

    /// <summary>The number in <c>KEY=number</c>, or the first one in <c>KEY=(count number ...)</c>; 0 without the key.</summary>
    public int Number(string key) => Text(key) switch
    {
        null => 0,
        ['(', .. var list, ')'] when list.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, var first, ..] => Parse(key, first),
        var value => Parse(key, value),
    };

    private int Parse(string key, string value) => _lines.Integer(value, Column(IndexOf(key)), $"a whole number after {key}=");

    private int IndexOf(string key) => _words.FindIndex(word =>
        word.Text.Length > key.Length && word.Text[key.Length] == '=' && word.Text.StartsWith(key, StringComparison.OrdinalIgnoreCase));

    private int Column(int index) => index < Count ? _words[index].Column : int.MaxValue;

    private void Split(string text)
    {
        var (start, depth, isQuoted) = (0, 0, false);
        for (var at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || (text[at] == ' ' && depth == 0 && !isQuoted && !text.AsSpan(start..at).SequenceEqual("NOT")))
            {
                if (at > start)
                {
                    _words.Add((text[start..at].Replace("\"", "", StringComparison.Ordinal), Prefix.Length + start));
                }

                start = at + 1;
                continue;
            }

            isQuoted ^= text[at] == '"';
            depth += isQuoted ? 0 : text[at] is '(' or '[' ? 1 : text[at] is ')' or ']' && depth > 0 ? -1 : 0;
        }
    }
}
