using System.Globalization;
using ChemTrace.Core;

namespace ChemTrace.Formats.Import;

/// <summary>A user's word that a compound is symmetric.</summary>
/// <param name="Name">The compound, in any case or by a synonym.</param>
/// <param name="Images">The image of each position, from 0; null for end-to-end reversal.</param>
internal sealed record SymmetryDeclaration(string Name, int[]? Images)
{
    /// <summary>Parses <c>NAME</c> or <c>NAME:4,3,2,1</c>. Without a comma, as in <c>C16:0</c>, the colon belongs to the name.</summary>
    public static SymmetryDeclaration Parse(string text)
    {
        var colon = text.LastIndexOf(':');
        var numbers = text[(colon + 1)..].Split(',', StringSplitOptions.TrimEntries);
        return colon > 0 && numbers.Length > 1 && numbers.All(number => number.Length is > 0 and < 9 && number.All(char.IsAsciiDigit))
            ? new SymmetryDeclaration(text[..colon], [.. numbers.Select(number => int.Parse(number, CultureInfo.InvariantCulture) - 1)])
            : new SymmetryDeclaration(text, null);
    }

    public bool Names(Template template) => template.Synonyms.Prepend(template.Name).Contains(Name, StringComparer.OrdinalIgnoreCase);

    public int[] Permutation(Template template)
    {
        var images = Images ?? Reversal(template);
        return images.Length == template.Size && Permutations.IsPermutation(images)
            && images.Select(image => template.Kinds[image]).SequenceEqual(template.Kinds)
            ? images
            : throw new InputException(
                $"the symmetry declared for {template.Name} must list each position from 1 to {template.Size} once, and keep the elements");
    }

    private static int[] Reversal(Template template)
    {
        var images = new int[template.Size];
        foreach (var positions in Enumerable.Range(0, template.Size).GroupBy(position => template.Kinds[position]))
        {
            foreach (var (position, image) in positions.Zip(positions.Reverse()))
            {
                images[position] = image;
            }
        }

        return images;
    }
}
