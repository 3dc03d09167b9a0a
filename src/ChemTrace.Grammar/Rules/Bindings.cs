namespace ChemTrace.Grammar.Rules;

/// <summary>The labels that a rule's variables stand for during a search, which can take back its latest choices.</summary>
internal sealed class Bindings(int variables)
{
    private readonly string?[] _values = new string?[variables];
    private readonly Stack<int> _bound = new();

    /// <summary>The present state, for <see cref="Undo"/>.</summary>
    public int Mark => _bound.Count;

    public string? this[int variable] => _values[variable];

    /// <summary>Binds the variable, or checks that it is already bound to this label.</summary>
    public bool Bind(int variable, string label)
    {
        if (_values[variable] is { } value)
        {
            return value == label;
        }

        _values[variable] = label;
        _bound.Push(variable);
        return true;
    }

    public void Undo(int mark)
    {
        while (_bound.Count > mark)
        {
            _values[_bound.Pop()] = null;
        }
    }
}
