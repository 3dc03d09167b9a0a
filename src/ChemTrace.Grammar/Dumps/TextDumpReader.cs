using System.Globalization;
using ChemTrace.Core;
using ChemTrace.Grammar.Dfs;

namespace ChemTrace.Grammar.Dumps;

/// <summary>Reads dumps of versions 1 and 2, which are text and name their rules without holding them.</summary>
internal sealed class TextDumpReader
{
    private readonly string _text;
    private readonly string _file;
    private int _position;
    private int _line = 1;

    private TextDumpReader(string text, string file) => (_text, _file) = (text, file);

    private SourceLocation Location => new(_file, _line);

    public static bool Recognizes(ReadOnlySpan<char> head) =>
        head.StartsWith("numVertices:") || (head.StartsWith("version:") && head.IndexOf("numVertices:") > 0);

    public static Dump Read(string text, string file)
    {
        var reader = new TextDumpReader(text, file);
        try
        {
            return reader.ReadDump();
        }
        catch (InputException error)
        {
            throw error.At(reader.Location);
        }
    }

    private Dump ReadDump()
    {
        var version = Accept("version:") ? ReadInteger() : 1;
        if (version is not (1 or 2))
        {
            throw new InputException($"this text dump has version {version}, but only 1 and 2 are known");
        }

        var (vertexCount, edgeCount, ruleCount) = (ReadCount("numVertices:"), ReadCount("numEdges:"), ReadCount("numRules:"));
        var vertices = ReadAll("vertex:", vertexCount, ReadVertex);
        var rules = ReadAll("rule:", ruleCount, _ => (Id: ReadInteger(), Name: ReadString()));
        var ruleIndices = new Dictionary<int, int>();
        foreach (var (id, _) in rules)
        {
            if (!ruleIndices.TryAdd(id, ruleIndices.Count))
            {
                throw new InputException($"two rules have the id {id}");
            }
        }

        var edges = ReadAll("edge:", edgeCount, location => ReadEdge(version, ruleIndices, location));
        if (SkipBlanks() is not null)
        {
            throw new InputException("expected the end of the dump");
        }

        return new Dump(vertices, edges, [.. rules.Select(rule => rule.Name)]);
    }

    private T[] ReadAll<T>(string keyword, int count, Func<SourceLocation, T> read)
    {
        var items = new List<T>();
        while (Accept(keyword))
        {
            items.Add(read(Location));
        }

        return items.Count == count
            ? [.. items]
            : throw new InputException($"the header promises {count} '{keyword}' lines, but there are {items.Count}");
    }

    private DumpVertex ReadVertex(SourceLocation location) => new(ReadInteger(), ReadString(), GraphDfs.Read(ReadString()), location);

    private DumpEdge ReadEdge(int version, Dictionary<int, int> ruleIndices, SourceLocation location)
    {
        var id = ReadInteger();
        var (rules, educts, products) = (new List<int>(), new List<int>(), new List<int>());
        for (var remaining = version == 1 ? 1 : ReadInteger(); remaining > 0; remaining--)
        {
            var rule = ReadInteger();
            rules.Add(ruleIndices.TryGetValue(rule, out var index)
                ? index
                : throw new InputException($"there is no rule with the id {rule}"));
        }

        // Each number is a vertex id plus one, so that its sign can mark an educt.
        while (SkipBlanks() is '-' or (>= '0' and <= '9'))
        {
            var number = ReadInteger();
            (number < 0 ? educts : products).Add(number < 0 ? -(number + 1) : number - 1);
        }

        return new DumpEdge(id, [.. educts], [.. products], [.. rules], location);
    }

    private int ReadCount(string keyword) => Accept(keyword) ? ReadInteger() : throw new InputException($"expected '{keyword}'");

    private bool Accept(string keyword)
    {
        SkipBlanks();
        var found = _text.AsSpan(_position).StartsWith(keyword);
        _position += found ? keyword.Length : 0;
        return found;
    }

    private int ReadInteger()
    {
        SkipBlanks();
        var start = _position;
        while (_position < _text.Length && !char.IsWhiteSpace(_text[_position]))
        {
            _position++;
        }

        return int.TryParse(_text.AsSpan(start.._position), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InputException("expected a whole number");
    }

    private string ReadString()
    {
        var length = SkipBlanks() == '"' ? _text.AsSpan(_position + 1).IndexOfAny('"', '\n') : -1;
        if (length < 0 || _text[_position + 1 + length] != '"')
        {
            throw new InputException("expected text in double quotes");
        }

        var text = _text.Substring(_position + 1, length);
        _position += length + 2;
        return text;
    }

    private char? SkipBlanks()
    {
        for (; _position < _text.Length && char.IsWhiteSpace(_text[_position]); _position++)
        {
            _line += _text[_position] == '\n' ? 1 : 0;
        }

        return _position < _text.Length ? _text[_position] : null;
    }
}
