using System.Text.RegularExpressions;
using ChemTrace.Reference;

namespace ChemTrace.Benchmarks;

/// <summary>
/// Distinct mapped reactions from the corpus's 5,000 patent reactions. Repeating those would flatter any cache, so the further ones are
/// analogs, in which one carbon of every educt has become nitrogen or sulfur, on both sides.
/// </summary>
internal static partial class PatentReactions
{
    private const int MostAnalogs = 8;

    public static string[] Take(int count)
    {
        var originals = File.ReadLines(Repository.Corpus("reactions/uspto-5k.csv")).Skip(1).Select(line => line.Split(',')[^1]).ToList();
        var analogs = Enumerable.Range(0, MostAnalogs).SelectMany(choice => originals.Select(smiles => Analog(smiles, choice)));
        return [.. originals.Concat(analogs).Distinct().Take(count)];
    }

    private static string Analog(string smiles, int choice)
    {
        var sides = smiles.Split('>');
        foreach (var educt in sides[0].Split('.'))
        {
            var kept = Replaceable().Matches(educt).Where(atom => sides[2].Contains(atom.Value, StringComparison.Ordinal));
            if (kept.ElementAtOrDefault(choice) is { } atom)
            {
                var replacement = atom.Groups[1].Value switch { "cH" => "n", "CH2" => "S", _ => "SH" };
                smiles = smiles.Replace(atom.Value, $"[{replacement}:{atom.Groups[2]}]", StringComparison.Ordinal);
            }
        }

        return smiles;
    }

    [GeneratedRegex(@"\[(cH|CH2|CH3):(\d+)\]")]
    private static partial Regex Replaceable();
}
