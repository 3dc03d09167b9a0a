using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Grammar.Graphs;

/// <summary>The edge labels that mean bonds. Any other label is opaque.</summary>
internal static class BondLabel
{
    public const string Single = "-";
    public const string Aromatic = ":";

    /// <summary>The bond order, which is 1 for an aromatic bond and null for an opaque edge.</summary>
    public static int? Order(string label) => label switch
    {
        Single or Aromatic => 1,
        "=" => 2,
        "#" => 3,
        "$" => 4,
        _ => null,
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
