namespace ChemTrace.Analysis;

/// <summary>Puts lists into sentences.</summary>
internal static class Listing
{
    private const int Shown = 12;

    /// <summary>The first few items, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> items) =>
        string.Join(", ", items.Take(Shown)) + (items.Count > Shown ? $" and {items.Count - Shown} more" : "");
}
