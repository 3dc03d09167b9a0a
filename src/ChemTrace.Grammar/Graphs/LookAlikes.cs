using System.Globalization;
using System.Text;
using ChemTrace.Core;

namespace ChemTrace.Grammar.Graphs;

/// <summary>Finds labels that only look like an atom or a bond. Any label is legal, so they would silently be opaque.</summary>
internal static class LookAlikes
{
    private const char MinusSign = '\u2212';

    public static void Refuse(string label)
    {
        if (Ascii.IsValid(label))
        {
            return;
        }

        var plain = string.Concat(label
            .Where(symbol => char.GetUnicodeCategory(symbol) != UnicodeCategory.Format)
            .Select(symbol => symbol == MinusSign || char.GetUnicodeCategory(symbol) == UnicodeCategory.DashPunctuation ? '-' : symbol));
        if (BondLabel.Order(plain) is not null || !AtomLabel.Parse(plain).IsOpaque)
        {
            var odd = (int)label.First(symbol => !char.IsAscii(symbol));
            throw new InputException($"the label '{label}' looks like '{plain}', but has the character U+{odd:X4}; type it anew");
        }
    }
}
