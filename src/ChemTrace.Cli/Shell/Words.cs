using System.Numerics;

namespace ChemTrace.Cli.Shell;

/// <summary>Wording that the verbs share.</summary>
internal static class Words
{
    /// <summary>A number with its noun: <c>1 rule</c>, <c>1,200 rules</c>.</summary>
    public static string Count(BigInteger count, string noun) => $"{count:N0} {noun}{(count.IsOne ? "" : "s")}";
}
