using System.Globalization;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Labels;

/// <summary>Reads and writes positions as people do: from 1, as in <c>1,5</c> or <c>2-4,6</c>.</summary>
internal static class PositionList
{
    /// <summary>The positions from 0, in the order written.</summary>
    /// <exception cref="InputException">A position is malformed, repeated or not in the template.</exception>
    public static ImmutableArray<int> Parse(Template template, string text)
    {
        List<int> positions = [];
        HashSet<int> seen = [];
        foreach (var item in text.Split(','))
        {
            var ends = item.Split('-', 2);
            var (first, last) = (ParseOne(template, ends[0]), ParseOne(template, ends[^1]));
            if (last < first)
            {
                throw new InputException($"the range {item.Trim()} runs backward");
            }

            for (var position = first; position <= last; position++)
            {
                positions.Add(seen.Add(position) ? position : throw new InputException($"position {position + 1} is given twice"));
            }
        }

        return [.. positions];
    }

    /// <summary>Writes ascending numbers as they are, with runs of three or more as ranges.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(
        ',',
        numbers.Index()
            .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
            .Select(run => run.Count() > 2 ? $"{run.First()}-{run.Last()}" : string.Join(',', run)));

    /// <summary>Writes ordered origins by source, as in <c>unlabeled; glucose:1-3</c>, and counts the sources past the first few.</summary>
    public static string Origins(IEnumerable<Origin> origins, int maxSources)
    {
        var sources = origins.GroupBy(origin => origin.Source).ToList();
        var shown = sources.Take(maxSources).Select(source => source.First().Position is null
            ? source.Key ?? "unlabeled"
            : $"{source.Key}:{Ranges(source.Select(origin => origin.Position!.Value + 1))}");
        return string.Join("; ", sources.Count > maxSources ? shown.Append($"and {sources.Count - maxSources:N0} more") : shown);
    }

    private static int ParseOne(Template template, string text)
    {
        if (!int.TryParse(text.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            throw new InputException($"expected a position number but found '{text}'; write positions as in 1,5 or 2-4");
        }

        return number >= 1 && number <= template.Size
            ? number - 1
            : throw new InputException($"{template} has no position {number}; its positions run from 1 to {template.Size}");
    }
}
