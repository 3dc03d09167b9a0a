using ChemTrace.Core;
using ChemTrace.Formats.Results;

namespace ChemTrace.Cli.Verbs.Trace;

/// <summary>What the options of <c>trace</c> ask of one network.</summary>
internal sealed record TraceRequest
{
    public required Configuration Start { get; init; }

    /// <summary>The labels as they were typed.</summary>
    public required IReadOnlyList<string> Labels { get; init; }

    public required SaturationOptions Options { get; init; }

    public required IReadOnlyList<Template> Targets { get; init; }

    public required IReadOnlyList<Template> Sources { get; init; }

    public required bool Prunes { get; init; }

    public required IReadOnlyList<Fragment> Tracks { get; init; }

    /// <summary>The targets, sources and tracks as they were typed.</summary>
    public required IReadOnlyDictionary<(string Kind, Fragment Subject), string> TypedNames { get; init; }

    public required SizeLimits Sizes { get; init; }
}
