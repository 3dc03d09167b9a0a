using System.CommandLine;
using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Cli.Options;
using ChemTrace.Cli.Shell;
using ChemTrace.Core;
using ChemTrace.Formats.Results;

namespace ChemTrace.Cli.Verbs.Trace;

/// <summary>The options of <c>trace</c>.</summary>
internal sealed class TraceOptions
{
    private const long DefaultMaxRows = 1_000_000;

    private readonly LabelOptions _labels = new();
    private readonly Option<string[]> _only = new("--only")
    {
        Description = "Compute just these compounds or fragments. The answer is the same, and comes sooner.",
        HelpName = "NAME[:POSITIONS]",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string[]> _targets =
        Names("--target", "NAME", "Show how a compound's patterns follow each other, and which are steady.");
    private readonly Option<string[]> _sources =
        Names("--source", "NAME", "The part of the hypergraph that a labeled compound's atoms reach.");
    private readonly Option<bool> _prune = new("--prune") { Description = "Keep only fully labeled instances in source graphs." };
    private readonly Option<string[]> _tracks = Names("--track", "NAME:POSITIONS", "Follow these atoms: the projected Cayley graph.");
    private readonly Option<long?> _maxRows = OptionValues.Count<long>("--max-rows", "Leave out longer tables. By default 1,000,000.");
    private readonly Option<int?> _maxNodes = OptionValues.Count<int>("--max-nodes", "Leave out larger graph files. By default 100,000.");

    public TraceOptions(Command command)
    {
        _labels.AddTo(command);
        Array.ForEach<Option>([_only, _targets, _sources, _prune, _tracks, Output, All, _maxRows, _maxNodes], command.Add);
        Limits = new LimitOptions(command);
        Input = new InputOptions(command);
    }

    public Option<string> Output { get; } = new("--output", "-o")
    {
        Description = "A folder for tables, graph files, figures and report.html.",
        HelpName = "DIR",
    };

    public Option<bool> All { get; } = new("--all") { Description = "List every compound in the summary, however many there are." };

    public LimitOptions Limits { get; }

    public InputOptions Input { get; }

    /// <summary>Finds the faults that need no network, before one is read.</summary>
    public void Validate(ParseResult parsed)
    {
        if (Values(parsed, _only).Any() && Values(parsed, _targets).Concat(Values(parsed, _sources)).Any())
        {
            throw new UsageException("--target and --source need the whole network, so they do not go with --only");
        }

        if (parsed.GetValue(_prune) && !Values(parsed, _sources).Any())
        {
            throw new UsageException("--prune needs --source");
        }

        if (parsed.GetValue(Output) is "" or "-")
        {
            throw new UsageException("-o takes a folder; for results on standard output, use --json");
        }
    }

    public TraceRequest Read(ParseResult parsed, Network network, Terminal terminal)
    {
        var start = _labels.Read(parsed, network, terminal);
        return new TraceRequest
        {
            Start = start,
            Labels = [.. Values(parsed, _labels.Label)],
            Options = Limits.Read(parsed) with { Only = Fragments(_only) },
            Targets = [.. Values(parsed, _targets).Select(network.Find).Distinct()],
            Sources = [.. Values(parsed, _sources).Select(network.Find).Distinct().Select(RequireLabeled)],
            Prunes = parsed.GetValue(_prune),
            Tracks = Fragments(_tracks),
            TypedNames = new[] { _targets, _sources, _tracks }
                .SelectMany(option => Values(parsed, option), (option, text) =>
                    KeyValuePair.Create((option.Name.TrimStart('-'), Labeling.ParseFragment(network, text)), text))
                .DistinctBy(name => name.Key)
                .ToDictionary(),
            Sizes = new SizeLimits(
                parsed.GetValue(_maxRows) ?? DefaultMaxRows, parsed.GetValue(_maxNodes) ?? InstanceHypergraph.DefaultMaxVertices),
        };

        List<Fragment> Fragments(Option<string[]> option) =>
            [.. Values(parsed, option).Select(text => Labeling.ParseFragment(network, text)).Distinct()];

        Template RequireLabeled(Template source) =>
            start.Instances.Any(instance => instance.Template == source && Isotopes.IsLabeled(instance))
                ? source
                : throw new InputException($"the source {source} does not start labeled, so it is no origin; give it a --label");
    }

    private static IEnumerable<string> Values(ParseResult parsed, Option<string[]> option) => (parsed.GetValue(option) ?? []).Distinct();

    private static Option<string[]> Names(string name, string helpName, string description) =>
        new(name) { Description = $"{description} Repeats.", HelpName = helpName };
}
