using System.Numerics;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>An atom of a connection table, which later property lines may still change.</summary>
internal sealed class DrawnAtom
{
    /// <summary>The index of its line in the record.</summary>
    public required int Line { get; init; }

    public required Vector3 Position { get; init; }

    /// <summary>The atom without hydrogens.</summary>
    public required Atom Atom { get; set; }

    /// <summary>1 or 2 for a stated handedness, 3 for an unknown one, and otherwise 0.</summary>
    public int Parity { get; set; }

    /// <summary>The total valence, where it is stated.</summary>
    public int? Valence { get; set; }

    /// <summary>The implicit hydrogens, where they are stated.</summary>
    public int? Hydrogens { get; set; }

    /// <summary>The radical code: 2 for one unpaired electron, and 1 or 3 for a carbene's two.</summary>
    public int Radical { get; set; }

    /// <summary>The valences that radical electrons use up.</summary>
    public int RadicalElectrons => Radical switch
    {
        2 => 1,
        1 or 3 => 2,
        _ => 0,
    };

    /// <summary>The atom that a symbol stands for. What is no element, such as <c>R</c>, <c>A</c> or <c>CoA</c>, is opaque.</summary>
    public static Atom FromSymbol(ReadOnlySpan<char> symbol) => symbol switch
    {
        _ when Elements.Find(symbol) is > 0 and var element => new Atom(element),
        "D" => new Atom(Elements.Hydrogen) { Isotope = 2 },
        "T" => new Atom(Elements.Hydrogen) { Isotope = 3 },
        "H+" => new Atom(Elements.Hydrogen) { Charge = 1 },
        "CL" => new Atom(Elements.Chlorine),
        "BR" => new Atom(Elements.Bromine),
        "*" => new Atom(Elements.Opaque),
        "R#" => new Atom(Elements.Opaque) { Label = "R" },
        _ => new Atom(Elements.Opaque) { Label = symbol[..Math.Min(symbol.Length, StructureLimits.LabelLength)].ToString() },
    };

    /// <summary>Numbers an R group.</summary>
    public void SetRGroup(int number) => Atom = Atom.IsOpaque && number > 0 ? Atom with { Label = $"R{number}" } : Atom;
}
