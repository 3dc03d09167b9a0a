namespace ChemTrace.Formats.Results;

/// <summary>The sizes past which a result is left out.</summary>
/// <param name="MaxRows">The rows of a table.</param>
/// <param name="MaxNodes">The nodes of a graph file.</param>
internal sealed record SizeLimits(long MaxRows, int MaxNodes);
