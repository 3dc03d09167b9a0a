using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Grammar.Graphs;

/// <summary>The edge labels that mean bonds. Any other label is opaque.</summary>
internal static class BondLabel
{
    public const string Single = "-";
    public const string Aromatic = ":";

    /// <summary>The bond order, where aromatic and opaque edges count as single.</summary>
    public static int Order(string label) => label switch
    {
        "=" => 2,
        "#" => 3,
        "$" => 4,
        _ => 1,
    };

    public static string Of(Bond bond) => bond switch
    {
        { IsAromatic: true } => Aromatic,
        { Order: 2 } => "=",
        { Order: 3 } => "#",
        { Order: 4 } => "$",
        _ => Single,
    };
}
