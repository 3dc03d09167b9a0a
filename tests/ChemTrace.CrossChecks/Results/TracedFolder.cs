using ChemTrace.Cli;
using ChemTrace.Cli.Shell;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks.Results;

/// <summary>Runs a verb with <c>-o</c> into a temporary folder.</summary>
internal static class TracedFolder
{
    /// <summary>A name that is markup, an escape or an entity in each format that we write.</summary>
    public const string OddName = "<img src=x onerror=alert(1)> &lt; \"é\" \\N\\";

    public static TemporaryFolder Of(params string[] arguments)
    {
        var folder = new TemporaryFolder();
        Run([.. arguments, "-o", folder.Root]);
        return folder;
    }

    /// <summary>A trace in which a compound and an opaque group have odd names.</summary>
    public static TemporaryFolder WithOddNames()
    {
        using var input = new TemporaryFolder();
        var equation = $"{OddName} -> B".Replace("\"", "\"\"", StringComparison.Ordinal);
        var table = input.Write(
            "odd.csv", $"id,equation,smiles\n</text>,\"{equation}\",[a <b> & c]S[CH2:1][CH3:2]>>[a <b> & c]S[CH:1]=[CH2:2]\n");
        return Of("trace", table, "--label", OddName);
    }

    private static void Run(string[] arguments)
    {
        using var error = new StringWriter();
        Assert.That(CommandLine.Run(arguments, new Terminal(TextWriter.Null, error, () => Stream.Null, false)), Is.Zero, error.ToString);
    }
}
