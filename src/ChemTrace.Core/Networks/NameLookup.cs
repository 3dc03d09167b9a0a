using System.Text;

namespace ChemTrace.Core;

/// <summary>Finds templates by the names that people type, and suggests names where that fails.</summary>
internal static class NameLookup
{
    private const int Suggestions = 5;
    private const string GreekLetters = "αβγδεωΔ";

    private static readonly string[] GreekNames = ["alpha", "beta", "gamma", "delta", "epsilon", "omega", "delta"];

    /// <summary>The one template that fits at the strictest level at which any does.</summary>
    public static Template? Find(ImmutableArray<Template> templates, string name)
    {
        bool Same(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
        var latin = InLatin(name);
        bool SameInLatin(string other) => InLatin(other).Equals(latin, StringComparison.OrdinalIgnoreCase);
        Func<Template, bool>[] levels =
        [
            template => template.Name == name,
            template => Same(template.Name),
            template => template.Synonyms.Contains(name),
            template => template.Synonyms.Any(Same),
            template => template.Synonyms.Prepend(template.Name).Select(WithoutCompartment).Any(Same),
            template => template.Synonyms.Prepend(template.Name).Any(other => SameInLatin(other) || SameInLatin(WithoutCompartment(other))),
        ];
        foreach (var level in levels)
        {
            var found = templates.Where(level).ToList();
            if (found.Count > 0)
            {
                return found.Count == 1
                    ? found[0]
                    : throw new InputException($"'{name}' fits several compounds; name one of: {Quote(found.Select(t => t.Name))}");
            }
        }

        return null;
    }

    public static InputException Unknown(ImmutableArray<Template> templates, string name)
    {
        var nearest = Nearest(name, templates.SelectMany(t => t.Synonyms.Prepend(t.Name).Select(spelling => (t.Name, spelling))));
        return new InputException($"unknown compound '{name}'" + (nearest.Count > 0 ? $"; the nearest names are {Quote(nearest)}" : ""));
    }

    public static InputException UnknownReaction(IEnumerable<string> ids, string id)
    {
        var nearest = Nearest(id, ids);
        return new InputException($"unknown reaction '{id}'" + (nearest.Count > 0 ? $"; the nearest ids are {Quote(nearest)}" : ""));
    }

    /// <summary><c>pyr</c> for <c>pyr[c]</c>.</summary>
    public static string WithoutCompartment(string name) =>
        name.EndsWith(']') && name.LastIndexOf('[') is > 0 and var at ? name[..at] : name;

    /// <summary>The few of <paramref name="names"/> that are most like <paramref name="name"/>.</summary>
    public static List<string> Nearest(string name, IEnumerable<string> names) => Nearest(name, names.Select(other => (other, other)));

    /// <summary>The names in quotes, since names may hold commas.</summary>
    public static string Quote(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    /// <summary>The letters to add, drop or change to get from one text to the other, in any case.</summary>
    public static int EditDistance(string typed, string name)
    {
        var row = Permutations.Identity(name.Length + 1);
        foreach (var letter in typed)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var substituted = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(name[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(substituted, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }

    private static List<string> Nearest(string name, IEnumerable<(string Name, string Spelling)> candidates) =>
    [
        .. candidates.Select(candidate => (candidate.Name, Distance: Unlikeness(name, candidate.Spelling)))
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Select(candidate => candidate.Name)
            .Distinct()
            .Take(Suggestions),
    ];

    /// <summary>Edit distance, in which the extra letters of a name that contains the typed one weigh little.</summary>
    private static double Unlikeness(string typed, string name) => name.Contains(typed, StringComparison.OrdinalIgnoreCase)
        ? 2.0 * (name.Length - typed.Length) / name.Length
        : EditDistance(typed, name);

    /// <summary>The name with its Greek letters spelled out.</summary>
    private static string InLatin(string name) => Ascii.IsValid(name)
        ? name
        : string.Concat(name.Select(letter => GreekLetters.IndexOf(letter) is >= 0 and var at ? GreekNames[at] : $"{letter}"));
}
