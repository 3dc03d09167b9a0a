using System.CommandLine;
using ChemTrace.Cli.Options;
using ChemTrace.Cli.Shell;
using ChemTrace.Core;
using ChemTrace.Formats.Conversion;
using ChemTrace.Formats.Import;
using ChemTrace.Grammar;

namespace ChemTrace.Cli.Verbs.Expand;

/// <summary><c>chemtrace expand</c>.</summary>
internal sealed class ExpandVerb : IVerb
{
    public Command Create(Terminal terminal)
    {
        var command = new VerbCommand(
            "expand",
            "Grow a network from graph-rewriting rules and starting molecules, with every atom map.",
            "chemtrace expand --rules rules/formose --start 'C=O' 'OCC=O' --max-carbons 6 -o formose.json",
            "chemtrace expand --rules rules/glycolysis --start rules/glycolysis/start.csv -o glycolysis.txt");
        var expand = new ExpandOptions(command);
        var output = new ConvertOptions(command);
        var compile = new CompileOptions(command);
        command.SetAction(parsed =>
        {
            var settings = output.Prepare(parsed, compile.Settings(parsed), expand.InputFiles(parsed));
            var (grammar, expansion) = Expand(expand, parsed, terminal);
            ConversionSummary? written = null;
            if (!expansion.IsCutShort && expansion.ReactionCount > 0)
            {
                using var job = ImportJob.FromReactions(expansion.ToReactions(settings.Elements), "expand", settings, terminal.Cancellation);
                written = output.Write(parsed, terminal, job);
            }

            var summary = new ExpandSummary(grammar, expansion, written);
            (compile.WantsJson(parsed) ? summary.PrintJson : (Action<TextWriter>)summary.Print)(terminal.Out);
            var path = output.OutputPath(parsed);
            return written switch
            {
                null when expansion.IsCutShort => throw new LimitException(summary.StopMessage(path)),
                null => throw new InputException($"no rule makes a reaction of the starting molecules within the limits, so {path} is not written"),
                _ when output.Fails(parsed, written) => throw new InputException($"reactions were rejected, so with --strict {path} is not written"),
                _ => ExitCode.Done,
            };
        });
        return command;
    }

    private static (GraphGrammar, Expansion) Expand(ExpandOptions options, ParseResult parsed, Terminal terminal)
    {
        var start = options.ReadStart(parsed, terminal.Warn);
        var grammar = options.ReadGrammar(parsed);
        Expansion expansion;
        using (var display = new ProgressDisplay(terminal))
        {
            expansion = grammar.Expand(start, options.ReadLimits(parsed), Report, terminal.Cancellation);

            void Report(int compounds, int reactions)
            {
                if (display.IsDue)
                {
                    display.Report($"{compounds:N0} compounds, {reactions:N0} reactions");
                }
            }
        }

        var skipped = grammar.FilesWithoutRules.Select(file => $"{file} holds no rule, and is not read as one");
        foreach (var warning in skipped.Concat(expansion.Warnings))
        {
            terminal.Warn(warning);
        }

        return (grammar, expansion);
    }
}
