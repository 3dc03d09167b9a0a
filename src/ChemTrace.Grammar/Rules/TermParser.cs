using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Rules;

/// <summary>Reads the labels of one rule as terms, and numbers the variables that they share.</summary>
internal sealed class TermParser(LabelType type)
{
    private const string Anonymous = "*";

    private readonly Dictionary<string, int> _named = [];

    public int VariableCount { get; private set; }

    /// <summary>Whether a label has a name such as <c>_X</c> in it, which is surely meant as a variable.</summary>
    public static bool HasNamedVariable(string label) => Symbols(label).Any(symbol => symbol is ['_', _, ..]);

    /// <summary>Whether a label has a <c>*</c> where a term would have a variable.</summary>
    public static bool HasStar(string label) => Symbols(label).Contains(Anonymous);

    public Term Parse(string label)
    {
        GraphBuilder.CheckLabel(label);
        if (type == LabelType.Text)
        {
            return Term.Constant(label);
        }

        var position = 0;
        var term = ReadTerm(label, ref position, depth: 1);
        return position == label.Length ? term : throw Error("expected the end of the term", label, position);
    }

    private Term ReadTerm(string label, ref int position, int depth)
    {
        if (depth > GrammarLimits.TermDepth)
        {
            throw Error($"terms may be nested at most {GrammarLimits.TermDepth} deep", label, position);
        }

        var length = label.AsSpan(position).IndexOfAny('(', ',', ')');
        var end = length < 0 ? label.Length : position + length;
        var symbol = label[position..end].Trim();
        if (symbol.Length == 0)
        {
            throw Error("expected a term: a constant, a variable such as _X, or f(a, _X)", label, position);
        }

        position = end;
        if (symbol is Anonymous or ['_', ..])
        {
            return new Term(symbol, NumberVariable(symbol), []);
        }

        return Skip('(', label, ref position) ? new Term(symbol, -1, ReadArguments(label, ref position, depth)) : Term.Constant(symbol);
    }

    private Term[] ReadArguments(string label, ref int position, int depth)
    {
        var arguments = new List<Term>();
        do
        {
            arguments.Add(ReadTerm(label, ref position, depth + 1));
        }
        while (Skip(',', label, ref position));

        return Skip(')', label, ref position) ? [.. arguments] : throw Error("expected ',' or ')' in the term", label, position);
    }

    private int NumberVariable(string name) => name == Anonymous || _named.TryAdd(name, VariableCount) ? VariableCount++ : _named[name];

    private static string[] Symbols(string label) => label.Split(['(', ',', ')'], StringSplitOptions.TrimEntries);

    private static bool Skip(char symbol, string label, ref int position)
    {
        if (position == label.Length || label[position] != symbol)
        {
            return false;
        }

        position = label.Length - label.AsSpan(position + 1).TrimStart().Length;
        return true;
    }

    private static InputException Error(string message, string label, int position) => new(message) { Excerpt = label, Column = position };
}
