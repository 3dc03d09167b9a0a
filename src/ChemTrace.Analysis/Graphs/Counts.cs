using System.Globalization;
using System.Numerics;

namespace ChemTrace.Analysis.Graphs;

/// <summary>Words counts for people. Tables and JSON have them in full.</summary>
internal static class Counts
{
    private const int MaxDigits = 15;

    /// <summary>The count in groups of three digits, or rounded as in <c>1.64e149</c> where that would not fit a line.</summary>
    public static string Text(BigInteger count) =>
        count.ToString(count < BigInteger.Pow(10, MaxDigits) ? "N0" : "0.00e0", CultureInfo.InvariantCulture);

    public static string Text(BigInteger count, string noun) => $"{Text(count)} {noun}{(count.IsOne ? "" : "s")}";
}
