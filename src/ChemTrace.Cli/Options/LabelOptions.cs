using System.CommandLine;
using ChemTrace.Analysis;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Cli.Options;

/// <summary>The options that say which instances a saturation starts from.</summary>
internal sealed class LabelOptions
{
    public Option<string[]> Label { get; } = new("--label", "-l")
    {
        Description = "A labeled compound to start from: glucose, glucose:1,5 or '[1,2-13C]glucose'. Repeats. "
            + "With none, every atom of the network is its own origin.",
        HelpName = "LABEL",
    };

    public Option<string[]> Unlabeled { get; } = new("--unlabeled")
    {
        Description = "A compound that starts unlabeled. Repeats.",
        HelpName = "NAME",
    };

    public Option<Background> Background { get; } = new("--background")
    {
        Description = "Which other compounds start unlabeled: all (the default), those that no reaction makes, or none.",
        HelpName = "all|inputs|none",
        CustomParser = result => OptionValues.Parse(result, "all, inputs or none", text => text.ToUpperInvariant() switch
        {
            "ALL" => Core.Background.All,
            "INPUTS" => Core.Background.Inputs,
            "NONE" => Core.Background.None,
            _ => (Background?)null,
        }),
    };

    public void AddTo(Command command)
    {
        command.Options.Add(Label);
        command.Options.Add(Unlabeled);
        command.Options.Add(Background);
    }

    /// <summary>The starting configuration. Labels that may be misunderstood, or that get stuck, draw a warning.</summary>
    public Configuration Read(ParseResult arguments, Network network, Terminal terminal)
    {
        var labels = arguments.GetValue(Label) ?? [];
        var background = arguments.GetValue(Background);
        var configuration = Labeling.Configure(network, labels, arguments.GetValue(Unlabeled) ?? [], background);
        if (labels.Length == 0 && background != Core.Background.All)
        {
            terminal.Warn("--background does nothing without --label, since every compound then starts as itself");
        }

        LabelWarnings.OfLabels(configuration.Instances, terminal);
        foreach (var block in BlockedReaction.Describe(BlockedReaction.Find(network, configuration)))
        {
            terminal.Warn(block);
        }

        return configuration;
    }
}
