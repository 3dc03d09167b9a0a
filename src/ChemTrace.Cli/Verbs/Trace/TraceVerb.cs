using System.CommandLine;
using ChemTrace.Cli.Shell;

namespace ChemTrace.Cli.Verbs.Trace;

/// <summary>Finds every labeling pattern, and writes tables, graphs, figures and the report.</summary>
internal sealed class TraceVerb : IVerb
{
    public Command Create(Terminal terminal)
    {
        var command = new VerbCommand(
            "trace",
            "Find every labeling pattern that the network can make from the labels.",
            "chemtrace trace data/glycolysis.csv --label '[1,5-13C]glucose' --target pyruvate",
            "chemtrace trace data/tca.csv --label pyruvate --unlabeled oxaloacetate --background none --target oxaloacetate -o out/tca",
            "chemtrace trace data/central-carbon.csv --label glucose --only alanine glutamate:2-5 --steps 20");
        var options = new TraceOptions(command);
        command.SetAction(parsed =>
        {
            using var watchdog = options.Limits.Start(parsed, terminal);
            return new TraceJob(options, parsed, terminal with { Cancellation = watchdog.Token }, watchdog).Run();
        });
        return command;
    }
}
