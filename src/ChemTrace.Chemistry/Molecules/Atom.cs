namespace ChemTrace.Chemistry.Molecules;

/// <summary>An atom, or an opaque group such as <c>*</c>, <c>R</c> or <c>CoA</c>, which is never traced.</summary>
/// <param name="Element">The atomic number, or 0 for an opaque group.</param>
public readonly record struct Atom(int Element)
{
    /// <summary>The name of an opaque group, such as <c>a protein</c>; null for an element and for a plain <c>*</c>.</summary>
    public string? Label { get; init; }

    /// <summary>The formal charge.</summary>
    public int Charge { get; init; }

    /// <summary>The mass number, or 0 if none is given.</summary>
    public int Isotope { get; init; }

    /// <summary>The attached hydrogens that are not atoms of their own in the molecule.</summary>
    public int Hydrogens { get; init; }

    /// <summary>The atom-map number, or 0 if the atom is unmapped.</summary>
    public int Map { get; init; }

    /// <summary>Whether the source wrote the atom as aromatic. Bond orders are a Kekulé form either way.</summary>
    public bool IsAromatic { get; init; }

    /// <summary>Whether this stands for a group of unknown atoms.</summary>
    public bool IsOpaque => Element == 0;

    /// <summary>The element symbol, the group's label, or <c>*</c>.</summary>
    public string Symbol => Label ?? Elements.Symbol(Element);
}
