using System.Globalization;
using System.Text;
using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Dfs;

/// <summary>
/// Parses one graph in MØD's DFS notation. It looks like SMILES, but brackets hold any label and add no hydrogens, and a number names
/// its node for good: the first use defines it, and each later one is an edge back to that node.
/// </summary>
internal sealed class DfsParser(string text, int position)
{
    private const string NoEdge = "";

    private readonly GraphBuilder _builder = new();
    private readonly Stack<int> _branches = new();
    private int _current = -1;

    /// <summary>Whether a comment may end the graph.</summary>
    public bool AllowsComment { get; init; }

    /// <summary>The next character to read.</summary>
    public int Position { get; private set; } = position;

    /// <summary>The node that each number names.</summary>
    public Dictionary<int, int> Names { get; } = [];

    /// <summary>The nodes that were written without brackets, and so ask for hydrogens.</summary>
    public List<int> BareAtoms { get; } = [];

    /// <summary>Reads up to the end of the text, the arrow of a rule, or a comment.</summary>
    public GraphBuilder Parse()
    {
        try
        {
            ReadGraph();
            return _builder;
        }
        catch (InputException error)
        {
            throw new InputException(error.Message) { Excerpt = text, Column = Math.Min(Position, text.Length) };
        }
    }

    private void ReadGraph()
    {
        while (Peek() is not (null or '>'))
        {
            if (_current < 0)
            {
                ReadNode(NoEdge);
            }
            else if (Peek() == ')')
            {
                _current = _branches.TryPop(out var parent) ? parent : throw new InputException("this ')' closes no branch");
                Position++;
            }
            else
            {
                ReadStep();
            }
        }

        if (_branches.Count > 0)
        {
            throw new InputException("a branch lacks its ')'");
        }
    }

    private void ReadStep()
    {
        if (Peek() == '(')
        {
            _branches.Push(_current);
            Position++;
        }

        var edge = ReadEdge();
        if (ReadNumber() is { } number)
        {
            var named = Names.TryGetValue(number, out var node) ? node : throw new InputException($"no earlier node is number {number}");
            Join(named, edge);
        }
        else
        {
            ReadNode(edge);
        }
    }

    private void ReadNode(string edge)
    {
        var isBare = Peek() != '[';
        var node = _builder.AddNode(isBare ? ReadBareAtom() : ReadEnclosed(']'));
        if (isBare)
        {
            BareAtoms.Add(node);
        }

        Join(node, edge);
        _current = node;
        if (ReadNumber() is { } number && !Names.TryAdd(number, node))
        {
            Join(Names[number], BondLabel.Single);
        }
    }

    private void Join(int other, string edge)
    {
        if (edge != NoEdge)
        {
            _builder.AddEdge(_current, other, edge);
        }
    }

    private string ReadEdge() => Peek() switch
    {
        '-' or '=' or '#' or ':' => Take(1),
        '.' => Skip(NoEdge),
        '{' => GraphBuilder.CheckLabel(ReadEnclosed('}')),
        _ => BondLabel.Single,
    };

    private string ReadBareAtom() => text.AsSpan(Position) switch
    {
        ['C', 'l', ..] or ['B', 'r', ..] => Take(2),
        ['B' or 'C' or 'N' or 'O' or 'P' or 'S' or 'F' or 'I', ..] => Take(1),
        _ => throw new InputException("expected a node: a label in square brackets, or one of B, C, N, O, P, S, F, Cl, Br and I"),
    };

    private string ReadEnclosed(char closer)
    {
        var label = new StringBuilder();
        for (var index = Position + 1; index < text.Length; index++)
        {
            if (text[index] == closer)
            {
                Position = index + 1;
                return label.ToString();
            }

            var isEscape = text[index] == '\\' && index + 1 < text.Length && text[index + 1] == closer;
            label.Append(text[isEscape ? ++index : index]);
        }

        throw new InputException($"this label lacks its '{closer}'");
    }

    private int? ReadNumber()
    {
        if (Peek() is not (>= '0' and <= '9'))
        {
            return null;
        }

        var length = text.AsSpan(Position).IndexOfAnyExceptInRange('0', '9');
        return int.TryParse(Take(length < 0 ? text.Length - Position : length), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InputException("this node number is too large");
    }

    private string Take(int length) => text[Position..(Position += length)];

    private string Skip(string result)
    {
        Position++;
        return result;
    }

    private char? Peek()
    {
        while (Position < text.Length && char.IsWhiteSpace(text[Position]))
        {
            Position++;
        }

        return Position < text.Length && !IsAtComment() ? text[Position] : null;
    }

    // Spaces may surround a triple bond too, but in a rule only a bracket or a number can follow one.
    private bool IsAtComment() =>
        AllowsComment && text[Position] == '#' && char.IsWhiteSpace(text[Position - 1])
        && text.AsSpan(Position + 1).TrimStart() is not ['[' or (>= '0' and <= '9'), ..];
}
