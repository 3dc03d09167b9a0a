using System.Globalization;
using System.Text;
using ChemTrace.Core;

namespace ChemTrace.Grammar.Gml;

/// <summary>Parses the syntax of GML, in MØD's dialect, without regard to what the keys mean.</summary>
internal sealed class GmlParser
{
    private readonly string _text;
    private readonly string _file;
    private int _position;
    private int _line = 1;

    private GmlParser(string text, string file) => (_text, _file) = (text, file);

    private char Current => _position < _text.Length ? _text[_position] : '\0';

    /// <summary>The top-level entries. MØD writes one to a file, but files that were joined have several.</summary>
    public static List<GmlEntry> Parse(string text, string file)
    {
        var parser = new GmlParser(text, file);
        var entries = parser.ReadEntries(depth: 0);
        return parser._position == text.Length ? entries : throw parser.Error("expected a key, such as 'rule' or 'graph'");
    }

    /// <summary>Whether the text begins, after any comments, with a word and a square bracket that GML would have there.</summary>
    public static bool Recognizes(string text) => FirstKey(text) is "rule" or "graph";

    /// <summary>The key of the list that the text begins with, or null.</summary>
    public static string? FirstKey(string text)
    {
        var parser = new GmlParser(text, "");
        parser.SkipBlanks();
        var key = parser.ReadWhile(char.IsAsciiLetter);
        return parser.SkipBlanks() == '[' ? key.ToString() : null;
    }

    private List<GmlEntry> ReadEntries(int depth)
    {
        var entries = new List<GmlEntry>();
        while (char.IsAsciiLetter(SkipBlanks()))
        {
            var location = new SourceLocation(_file, _line);
            var key = ReadWhile(char.IsAsciiLetterOrDigit).ToString();
            entries.Add(new GmlEntry(key, ReadValue(key, depth), location));
        }

        return entries;
    }

    private object ReadValue(string key, int depth) => SkipBlanks() switch
    {
        '[' => ReadList(key, depth + 1),
        '"' => ReadString(),

        // Before version 0.6, MØD wrote a constraint's operator without quotes.
        '<' or '=' or '>' when key == "op" => ReadWhile(symbol => symbol is '<' or '=' or '>').ToString(),
        _ => ReadNumber(key),
    };

    private List<GmlEntry> ReadList(string key, int depth)
    {
        if (depth > GrammarLimits.GmlDepth)
        {
            throw Error($"GML lists may be nested at most {GrammarLimits.GmlDepth} deep");
        }

        var firstLine = _line;
        _position++;
        var entries = ReadEntries(depth);
        if (Current != ']')
        {
            throw Error($"expected a key, or the ']' that closes '{key}' of line {firstLine}");
        }

        _position++;
        return entries;
    }

    private string ReadString()
    {
        var value = new StringBuilder();
        for (_position++; Current != '"'; _position++)
        {
            if (_position == _text.Length || Current is '\n' or '\r')
            {
                throw Error("the closing quote is missing; text cannot span lines");
            }

            if (_text.AsSpan(_position) is ['\\', '"' or '\\' or 't', ..])
            {
                _position++;
                value.Append(Current == 't' ? '\t' : Current);
            }
            else
            {
                value.Append(Current);
            }
        }

        _position++;
        return value.ToString();
    }

    private object ReadNumber(string key)
    {
        var start = _position;
        var number = ReadWhile(symbol => char.IsAsciiDigit(symbol) || symbol is '+' or '-' or '.' or 'e' or 'E');
        if (int.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var integer))
        {
            return integer;
        }

        if (double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var real))
        {
            return real;
        }

        _position = start;
        throw Error($"'{key}' needs a value: a number, text in double quotes, or a list in square brackets");
    }

    private ReadOnlySpan<char> ReadWhile(Func<char, bool> accepts)
    {
        var start = _position;
        while (_position < _text.Length && accepts(Current))
        {
            _position++;
        }

        return _text.AsSpan(start, _position - start);
    }

    private char SkipBlanks()
    {
        while (Current == '#' || char.IsWhiteSpace(Current))
        {
            if (Current == '#')
            {
                ReadWhile(symbol => symbol is not ('\n' or '\r'));
                continue;
            }

            _line += _text.AsSpan(_position) is ['\n', ..] or (['\r', ..] and not [_, '\n', ..]) ? 1 : 0;
            _position++;
        }

        return Current;
    }

    private InputException Error(string message)
    {
        var start = _text.AsSpan(0, _position).LastIndexOfAny('\n', '\r') + 1;
        var length = _text.AsSpan(start).IndexOfAny('\n', '\r');
        return new InputException(message)
        {
            Location = new SourceLocation(_file, _line),
            Excerpt = length < 0 ? _text[start..] : _text.Substring(start, length),
            Column = _position - start,
        };
    }
}
