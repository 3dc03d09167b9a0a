using ChemTrace.Core;
using ChemTrace.Report.Figures;

namespace ChemTrace.Report.Pages;

/// <summary>What a report shows.</summary>
internal sealed record ReportContent
{
    public required string Title { get; init; }

    public required Saturation Result { get; init; }

    /// <summary>The options that gave the result.</summary>
    public required SaturationOptions Options { get; init; }

    /// <summary>Whether a limit stopped the trace. The report then has nothing but counts, so that it is ready at once.</summary>
    public required bool IsCutShort { get; init; }

    /// <summary>Says whether the run was complete.</summary>
    public required string Status { get; init; }

    public required IReadOnlyList<(string Name, string Value)> Facts { get; init; }

    /// <summary>Sentences that every reader should see.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>A sentence for each table or figure that was too large.</summary>
    public IReadOnlyList<string> LeftOut { get; init; } = [];

    public required Palette Palette { get; init; }

    public required IReadOnlyList<Figure> Figures { get; init; }

    /// <summary>The compound that shows first; by default, the one with the most reactions.</summary>
    public Template? Focus { get; init; }
}
