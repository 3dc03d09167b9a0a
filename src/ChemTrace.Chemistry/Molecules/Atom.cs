using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace ChemTrace.Chemistry.Molecules;

/// <summary>An atom, or an opaque group such as <c>*</c>, <c>R</c> or <c>CoA</c>, which is never traced.</summary>
/// <param name="Element">The atomic number, or 0 for an opaque group.</param>
[StructLayout(LayoutKind.Auto)]
public readonly record struct Atom(int Element)
{
    // Atoms are copied by the million, so they are small and hold no reference: a label is a number in these tables, and 0 is none.
    private static readonly ConcurrentDictionary<string, int> NumbersOfLabels = new();
    private static readonly ConcurrentDictionary<int, string> Labels = new();
    private static int _lastLabel;
    private readonly int _label;

    // A value that does not fit is far beyond StructureLimits, and stays so.
    private readonly short _charge;
    private readonly short _isotope;
    private readonly short _hydrogens;
    private readonly sbyte _element = sbyte.CreateSaturating(Element);

    /// <summary>The atomic number, or 0 for an opaque group.</summary>
    public int Element { get => _element; init => _element = sbyte.CreateSaturating(value); }

    /// <summary>The name of an opaque group, such as <c>a protein</c>; null for an element and for a plain <c>*</c>.</summary>
    public string? Label
    {
        get => _label == 0 ? null : Labels[_label];
        init => _label = value is null ? 0 : NumbersOfLabels.GetOrAdd(value, Enter);
    }

    /// <summary>The formal charge.</summary>
    public int Charge { get => _charge; init => _charge = short.CreateSaturating(value); }

    /// <summary>The mass number, or 0 if none is given.</summary>
    public int Isotope { get => _isotope; init => _isotope = short.CreateSaturating(value); }

    /// <summary>The attached hydrogens that are not atoms of their own in the molecule.</summary>
    public int Hydrogens { get => _hydrogens; init => _hydrogens = short.CreateSaturating(value); }

    /// <summary>The atom-map number, or 0 if the atom is unmapped.</summary>
    public int Map { get; init; }

    /// <summary>Whether the source wrote the atom as aromatic. Bond orders are a Kekulé form either way.</summary>
    public bool IsAromatic { get; init; }

    /// <summary>Whether this stands for a group of unknown atoms.</summary>
    public bool IsOpaque => Element == 0;

    /// <summary>The element symbol, the group's label, or <c>*</c>.</summary>
    public string Symbol => Label ?? Elements.Symbol(Element);

    private static int Enter(string label)
    {
        var number = Interlocked.Increment(ref _lastLabel);
        Labels[number] = label;
        return number;
    }
}
