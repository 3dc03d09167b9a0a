using ChemTrace.Core;

namespace ChemTrace.Analysis.Design;

/// <summary>An experiment for which a tracer is sought.</summary>
/// <param name="Substrate">The compound to label.</param>
/// <param name="Measurements">The compounds and fragments that are measured.</param>
public sealed record TracerQuestion(Template Substrate, IReadOnlyList<Fragment> Measurements)
{
    /// <summary>What is seen of each measurement.</summary>
    public Detector Detector { get; init; }

    /// <summary>
    /// Reaction ids. If there are any, a tracer must give an observation that is impossible with all of them gone. Otherwise it must tell
    /// all provenance patterns of each measured compound from each other and from unlabeled.
    /// </summary>
    public IReadOnlyList<string> Detect { get; init; } = [];

    /// <summary>Compounds that start unlabeled, whatever the background.</summary>
    public IReadOnlyList<Template> Unlabeled { get; init; } = [];

    /// <summary>Which other compounds start unlabeled.</summary>
    public Background Background { get; init; }
}
