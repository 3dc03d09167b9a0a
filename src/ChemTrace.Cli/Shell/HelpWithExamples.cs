using System.CommandLine;
using System.CommandLine.Invocation;

namespace ChemTrace.Cli.Shell;

/// <summary>The standard help, followed by the verb's examples, or by the first of each verb.</summary>
internal sealed class HelpWithExamples(SynchronousCommandLineAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = standard.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        var firstOfEach = command.Subcommands.OfType<VerbCommand>().SelectMany(verb => verb.Examples.Take(1));
        foreach (var example in (command as VerbCommand)?.Examples ?? firstOfEach)
        {
            output.WriteLine($"  {example}");
        }

        return exitCode;
    }
}
