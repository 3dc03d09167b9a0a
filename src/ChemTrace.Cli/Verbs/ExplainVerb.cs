using System.CommandLine;
using ChemTrace.Analysis;
using ChemTrace.Analysis.Explanation;
using ChemTrace.Cli.Options;
using ChemTrace.Cli.Shell;
using ChemTrace.Cli.Verbs.Experiments;

namespace ChemTrace.Cli.Verbs;

/// <summary>Shows how a pattern or a mass can arise.</summary>
internal sealed class ExplainVerb : IVerb
{
    private readonly Option<string> _compound = new("--compound")
    {
        Description = "The compound or fragment that shows the pattern, such as Glu or Glu:2,3,4,5.",
        HelpName = "NAME[:POSITIONS]",
        Required = true,
    };

    private readonly Option<string> _pattern = new("--pattern")
    {
        Description = "A mass such as M+3, or origins such as '13C|.|.' or 'glucose:1|*|*', where . is unlabeled and * is anything.",
        HelpName = "PATTERN",
        Required = true,
    };

    private readonly Option<string[]> _without = new("--without")
    {
        Description = "Leave these reactions out, to see how else the pattern arises. Repeats.",
        HelpName = "REACTION",
        AllowMultipleArgumentsPerToken = true,
    };

    public Command Create(Terminal terminal)
    {
        var command = new VerbCommand(
            "explain",
            "Show the shortest way to a pattern or mass, and the reactions that it cannot do without.",
            "chemtrace explain data/glycolysis.csv --label '[1-13C]glucose' --compound pyruvate --pattern '13C|.|.'",
            "chemtrace explain data/central-carbon.csv --label '[U-13C]glucose' --compound malate --pattern M+3");
        var labels = new LabelOptions();
        labels.AddTo(command);
        Array.ForEach<Option>([_compound, _pattern, _without], command.Add);
        var limits = new LimitOptions(command);
        var output = new AnswerOutput(command, "derivation.svg");
        var input = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var network = input.ReadNetwork(parsed, terminal);
            var start = labels.Read(parsed, network, terminal);
            var goal = Goal.Parse(network, parsed.GetRequiredValue(_compound), parsed.GetRequiredValue(_pattern));
            var without = ReactionList.Split(parsed.GetValue(_without), network);
            var reduced = ExactRuns.Without(network, without);
            var options = limits.Read(parsed);
            output.Deliver(parsed, terminal, input, progress => new ExplanationAnswer(
                goal,
                start,
                options.Steps,
                without,
                PatternExplanation.Find(reduced, start, goal, options with { Progress = progress }, terminal.Cancellation)));
            return ExitCode.Done;
        });
        return command;
    }
}
