using ChemTrace.Core;

namespace ChemTrace.Analysis.Design;

/// <summary>No instrument tells C1 of succinate from C4, so a measurement sees a fragment in all its symmetric places at once.</summary>
internal static class SymmetricImages
{
    public const int MaxImages = 1_000;

    /// <summary>The fragment first, and then every other one that a symmetry makes of it.</summary>
    public static List<Fragment> Of(Fragment fragment)
    {
        List<Fragment> images = [fragment];
        HashSet<Fragment> seen = [fragment];
        for (var next = 0; next < images.Count; next++)
        {
            var positions = images[next].Positions;
            images.AddRange(fragment.Template.Symmetry.Generators
                .Select(generator => new Fragment(fragment.Template, positions.Select(position => generator[position])))
                .Where(seen.Add));
            if (images.Count > MaxImages)
            {
                throw new LimitException($"{fragment} has more than {MaxImages} symmetric images; measure a smaller fragment");
            }
        }

        return images;
    }

    /// <summary>All the positions that fragments of one compound cover, ascending.</summary>
    public static Fragment Cover(IEnumerable<Fragment> fragments) =>
        new(fragments.First().Template, fragments.SelectMany(fragment => fragment.Positions).Distinct().Order());
}
