using System.Text;
using System.Text.Json;
using ChemTrace.Cli.Shell;

namespace ChemTrace.Cli.Tests;

/// <summary>One run of the command line, in process.</summary>
internal sealed record CliRun(int ExitCode, string Out, string Error)
{
    /// <summary>The output of a run with <c>--json</c>.</summary>
    public JsonElement Json => Out.Length > 0 ? JsonElement.Parse(Out) : throw new InvalidOperationException($"No output. {Error}");

    public static CliRun Of(params string[] arguments) => WithInput("", arguments);

    /// <summary>Runs with this text on standard input, which the argument <c>-</c> reads.</summary>
    public static CliRun WithInput(string input, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exitCode =
            CommandLine.Run(arguments, new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(input)), false));
        return new CliRun(exitCode, output.ToString(), error.ToString());
    }
}
