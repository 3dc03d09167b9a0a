using System.CommandLine;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Cli.Verbs.Experiments;

/// <summary>The compounds and fragments that an experiment measures.</summary>
internal sealed class MeasureOption
{
    private readonly Option<string[]> _measure = new("--measure")
    {
        Description = "A measured compound or fragment, such as Glu or Glu:2,3,4,5. Repeats.",
        HelpName = "NAME[:POSITIONS]",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };

    public MeasureOption(Command command) => command.Add(_measure);

    /// <summary>The measurements as they were typed, which is how results name them.</summary>
    public string[] Names(ParseResult parsed) => parsed.GetRequiredValue(_measure);

    public List<Fragment> Read(ParseResult parsed, Network network) =>
        [.. Names(parsed).Select(name => Labeling.ParseFragment(network, name))];
}
