using System.Globalization;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Grammar.Graphs;

/// <summary>Node labels that mean atoms: isotope, element, charge and radical dot, as in <c>13C</c>, <c>Fe2+</c> and <c>C.</c>.</summary>
internal static class AtomLabel
{
    public const string Hydrogen = "H";
    public const char RadicalDot = '.';

    /// <summary>The atom that a label means. Any label that means none, such as <c>CoA</c>, is an opaque group.</summary>
    public static Atom Parse(string label)
    {
        var rest = label.AsSpan();
        rest = rest is [.. var withoutDot, RadicalDot] ? withoutDot : rest;
        var charge = 0;
        if (rest is [.., '+' or '-'])
        {
            var hasDigit = rest is [.., >= '1' and <= '9', _];
            charge = (rest[^1] == '+' ? 1 : -1) * (hasDigit ? rest[^2] - '0' : 1);
            rest = rest[..^(hasDigit ? 2 : 1)];
        }

        var digits = rest.IndexOfAnyExceptInRange('0', '9');
        var element = digits is >= 0 and <= 3 ? Elements.Find(rest[digits..]) : Elements.Opaque;
        return element == Elements.Opaque
            ? new Atom(Elements.Opaque) { Label = label == "*" ? null : label }
            : new Atom(element) { Charge = charge, Isotope = digits == 0 ? 0 : int.Parse(rest[..digits], CultureInfo.InvariantCulture) };
    }

    public static bool IsCarbon(string label) => label.Length == 1 ? label[0] == 'C' : Parse(label).Element == Elements.Carbon;

    public static string Of(Atom atom) => (atom.Isotope > 0 ? $"{atom.Isotope}" : "") + atom.Symbol + ChargeText(atom.Charge);

    /// <summary>A charge as labels write it: nothing, <c>-</c> or <c>2+</c>.</summary>
    public static string ChargeText(int charge) =>
        (Math.Abs(charge) > 1 ? $"{Math.Abs(charge)}" : "") + charge switch { > 0 => "+", < 0 => "-", _ => "" };
}
