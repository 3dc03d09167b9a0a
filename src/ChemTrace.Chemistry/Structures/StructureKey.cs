using ChemTrace.Chemistry.Canonical;

namespace ChemTrace.Chemistry.Structures;

/// <summary>Equal exactly for drawings of one compound.</summary>
internal readonly record struct StructureKey(Certificate Certificate, string Legend)
{
    /// <summary>An arbitrary but fixed total order.</summary>
    public static Comparer<StructureKey> Order => field ??= Comparer<StructureKey>.Create(
        (a, b) => a.Certificate.CompareTo(b.Certificate) is not 0 and var order ? order : string.CompareOrdinal(a.Legend, b.Legend));
}
