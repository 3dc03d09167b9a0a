using System.CommandLine;
using ChemTrace.Analysis.Design;
using ChemTrace.Cli.Options;
using ChemTrace.Cli.Shell;
using ChemTrace.Cli.Verbs.Experiments;
using ChemTrace.Formats.Experiments;

namespace ChemTrace.Cli.Verbs;

/// <summary>Finds the tracers with the fewest labels that answer a question.</summary>
internal sealed class DesignVerb : IVerb
{
    private readonly Option<string> _substrate = new("--substrate")
    {
        Description = "The compound to label.",
        HelpName = "NAME",
        Required = true,
    };

    private readonly Option<Detector> _detector = new("--detector")
    {
        Description = "What is seen: labeled positions, as in NMR (the default), or masses.",
        HelpName = "positions|mass",
    };

    private readonly Option<string[]> _detect = new("--detect")
    {
        Description = "Seek a signal that is impossible without these reactions, instead of telling all patterns apart. Repeats.",
        HelpName = "REACTION",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _offers = new("--tracers")
    {
        Description = "A table of purchasable tracers (tracer,price). Those that work are ranked by price.",
        HelpName = "FILE",
    };

    private readonly LabelOptions _start = new();

    public Command Create(Terminal terminal)
    {
        var command = new VerbCommand(
            "design",
            "Find the smallest sets of labeled positions that tell patterns apart or reveal a reaction.",
            "chemtrace design data/glycolysis.csv --substrate glucose --measure pyruvate",
            "chemtrace design data/glycolysis.csv --substrate glucose --measure pyruvate --detect EDA --tracers data/tracers.csv");
        _detector.AcceptOnlyFromAmong("positions", "mass");
        command.Add(_substrate);
        var measure = new MeasureOption(command);
        Array.ForEach<Option>([_detector, _detect, _offers, _start.Unlabeled, _start.Background], command.Add);
        var limits = new LimitOptions(command);
        var output = new AnswerOutput(command, "tracers.csv");
        var input = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var network = input.ReadNetwork(parsed, terminal);
            var question = new TracerQuestion(network.Find(parsed.GetRequiredValue(_substrate)), measure.Read(parsed, network))
            {
                Detector = parsed.GetValue(_detector),
                Detect = ReactionList.Split(parsed.GetValue(_detect), network),
                Unlabeled = [.. (parsed.GetValue(_start.Unlabeled) ?? []).Select(network.Find)],
                Background = parsed.GetValue(_start.Background),
            };
            LabelWarnings.OfPositions(question.Substrate, terminal);
            var offers = parsed.GetValue(_offers) is { } path
                ? SideFile.Read(path, parsed, terminal, file => TracerOffer.ReadTable(file, network, question.Substrate))
                : null;
            var options = limits.Read(parsed);
            output.Deliver(parsed, terminal, input, progress => new DesignAnswer(
                question,
                options.Steps,
                TracerDesign.Find(network, question, options with { Progress = progress }, terminal.Cancellation),
                offers));
            return ExitCode.Done;
        });
        return command;
    }
}
