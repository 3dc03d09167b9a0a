using ChemTrace.Core;

namespace ChemTrace.Grammar.Gml;

/// <summary>One <c>key value</c> pair of GML, with checked access to its value.</summary>
/// <param name="Key">The key.</param>
/// <param name="Value">An int, a double, a string or a list of entries.</param>
/// <param name="Location">Where the key stands.</param>
internal sealed record GmlEntry(string Key, object Value, SourceLocation Location)
{
    public int Integer => Value as int? ?? throw Error($"'{Key}' needs a whole number");

    public string Text => Value as string ?? throw Error($"'{Key}' needs text in double quotes");

    public List<GmlEntry> Entries => Value as List<GmlEntry> ?? throw Error($"'{Key}' needs a list in square brackets");

    public IEnumerable<GmlEntry> All(string key) => Entries.Where(entry => entry.Key == key);

    public GmlEntry? Optional(string key) => All(key).Take(2).ToList() switch
    {
        [_, var second] => throw second.Error($"'{Key}' has '{key}' twice"),
        var found => found.FirstOrDefault(),
    };

    public GmlEntry Required(string key) => Optional(key) ?? throw Error($"'{Key}' lacks '{key}'");

    /// <summary>Refuses every other key, since a misspelled constraint that went unread would change the network.</summary>
    public GmlEntry Allow(params string[] keys) => Entries.Find(entry => !keys.Contains(entry.Key)) is { } unknown
        ? throw unknown.Error($"'{Key}' cannot hold '{unknown.Key}', only {string.Join(", ", keys)}")
        : this;

    public InputException Error(string message) => new(message) { Location = Location };

    /// <summary>Runs a step whose errors are this entry's fault.</summary>
    public void Blame(Action step)
    {
        try
        {
            step();
        }
        catch (InputException error)
        {
            throw error.At(Location);
        }
    }
}
