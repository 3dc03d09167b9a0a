using System.Globalization;
using System.Numerics;

namespace ChemTrace.Analysis.Wording;

/// <summary>Words counts for people. Tables and JSON have them in full.</summary>
internal static class Counts
{
    private const int MaxDigits = 15;

    /// <summary>The count in groups of three digits, or rounded as in <c>1.64e149</c> where that would not fit a line.</summary>
    public static string Text(BigInteger count) =>
        count.ToString(count < BigInteger.Pow(10, MaxDigits) ? "N0" : "0.00e0", CultureInfo.InvariantCulture);

    public static string Text(BigInteger count, string noun) => $"{Text(count)} {Inflect(noun, count)}";

    /// <summary>As <see cref="Text(BigInteger, string)"/>, but never rounded.</summary>
    public static string InFull(BigInteger count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {Inflect(noun, count)}");

    private static string Inflect(string noun, BigInteger count) => count.IsOne ? noun : $"{noun}s";
}
