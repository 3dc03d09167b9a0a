namespace ChemTrace.Grammar.Rules;

/// <summary>
/// A label in a rule: a constant, a variable, or a function of further terms. It is matched against the plain text of a compound's
/// label, so only the rule's variables ever bind; MØD calls this specialization.
/// </summary>
/// <param name="Symbol">The constant, or the name of the variable or function.</param>
/// <param name="Variable">The variable's index in <see cref="Bindings"/>, or -1.</param>
/// <param name="Arguments">A function's arguments.</param>
internal sealed record Term(string Symbol, int Variable, Term[] Arguments)
{
    public bool IsConstant => Variable < 0 && Arguments.Length == 0;

    public IEnumerable<Term> Variables => Variable >= 0 ? [this] : Arguments.SelectMany(argument => argument.Variables);

    public static Term Constant(string text) => new(text, -1, []);

    /// <summary>A compound's label in the one spelling that terms match and make: without spaces between arguments.</summary>
    public static string Normalize(string label) => label.EndsWith(')') ? string.Concat(label.Where(symbol => symbol != ' ')) : label;

    /// <summary>Binds variables so that the term equals the label. After a failure, some may be left bound.</summary>
    public bool Match(string label, Bindings bindings)
    {
        if (Variable >= 0)
        {
            return bindings.Bind(Variable, label);
        }

        return Arguments.Length == 0 ? Symbol == label : MatchArguments(label, bindings);
    }

    /// <summary>Whether the term could match the label, leaving the bindings as they are.</summary>
    public bool Fits(string label, Bindings bindings)
    {
        var mark = bindings.Mark;
        var fits = Match(label, bindings);
        bindings.Undo(mark);
        return fits;
    }

    /// <summary>The label that the term stands for, or null while one of its variables is unbound.</summary>
    public string? Instantiate(Bindings bindings)
    {
        if (Arguments.Length == 0)
        {
            return Variable >= 0 ? bindings[Variable] : Symbol;
        }

        var arguments = Array.ConvertAll(Arguments, argument => argument.Instantiate(bindings));
        return arguments.Contains(null) ? null : $"{Symbol}({string.Join(',', arguments)})";
    }

    private bool MatchArguments(string label, Bindings bindings)
    {
        if (!label.StartsWith(Symbol, StringComparison.Ordinal) || label.AsSpan(Symbol.Length) is not ['(', .., ')'])
        {
            return false;
        }

        var start = Symbol.Length + 1;
        foreach (var argument in Arguments)
        {
            var end = EndOfArgument(label, start);
            if (end == label.Length || !argument.Match(label[start..end], bindings))
            {
                return false;
            }

            start = end + 1;
        }

        return start == label.Length;
    }

    private static int EndOfArgument(string label, int start)
    {
        var end = start;
        for (var depth = 0; end < label.Length && (depth > 0 || label[end] is not (',' or ')')); end++)
        {
            depth += label[end] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return end;
    }
}
