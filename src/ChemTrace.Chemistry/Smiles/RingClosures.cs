using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>Pairs the ring numbers of a SMILES string into bonds.</summary>
internal sealed class RingClosures
{
    private readonly List<(int Number, int Atom, char Symbol, int Offset)> _open = [];

    public void Clear() => _open.Clear();

    /// <summary>Reads the ring number that follows an atom and a bond symbol, or <c>\0</c>. Gives the bond if that closes a ring.</summary>
    public SmilesSyntax.BondToken? Read(SmilesSyntax syntax, ref int at, int atom, char symbol)
    {
        var offset = at;
        var number = ReadNumber(syntax, ref at);
        for (var index = _open.Count - 1; index >= 0; index--)
        {
            if (_open[index] is var opening && opening.Number == number)
            {
                _open.RemoveAt(index);
                var agreed = Agree(opening.Symbol, Reverse(symbol))
                    ?? throw syntax.Error($"the two ends of ring {number} have conflicting bond symbols", offset);
                return opening.Atom != atom
                    ? new(opening.Atom, atom, agreed, opening.Offset, offset)
                    : throw syntax.Error($"ring {number} bonds an atom to itself", offset);
            }
        }

        _open.Add((number, atom, symbol, offset));
        return null;
    }

    public void RequireAllClosed(SmilesSyntax syntax)
    {
        if (_open.Count > 0)
        {
            throw syntax.Error($"ring {_open[0].Number} is never closed", _open[0].Offset);
        }
    }

    private static char Reverse(char symbol) => symbol switch
    {
        '/' => '\\',
        '\\' => '/',
        _ => symbol,
    };

    private static char? Agree(char opening, char closing) => (opening, closing) switch
    {
        ('\0', _) or ('-', '/' or '\\') => closing,
        (_, '\0') or ('/' or '\\', '-') => opening,
        _ => opening == closing ? opening : null,
    };

    private static int ReadNumber(SmilesSyntax syntax, ref int at)
    {
        var (text, start) = (syntax.Text, at++);
        if (text[start] != '%')
        {
            return text[start] - '0';
        }

        var isLong = text.AsSpan(at).StartsWith('(');
        at += isLong ? 1 : 0;
        var number = BracketAtom.ReadNumber(text, ref at, digits: isLong ? 3 : 2);
        if (isLong ? number < 0 || !text.AsSpan(at).StartsWith(')') : at != start + 3)
        {
            throw syntax.Error($"'%' needs two digits, or a number up to {StructureLimits.RingNumber} in parentheses", start);
        }

        at += isLong ? 1 : 0;
        return number;
    }
}
