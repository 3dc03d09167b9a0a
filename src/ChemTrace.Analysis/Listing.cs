namespace ChemTrace.Analysis;

/// <summary>Puts lists into sentences.</summary>
internal static class Listing
{
    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items, int shown = 12) =>
        string.Join(", ", items.Take(shown)) + (items.Count > shown ? $" and {items.Count - shown} more" : "");
}
