using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Stereochemistry;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Numbering;

/// <summary>
/// Aligns two drawings with the same outline atom by atom. The outline's automorphisms fall into independent parts, such as each phosphate
/// group, and the best fit is sought part by part.
/// </summary>
internal sealed class Aligner(Outline source, StereoUnit[] sourceUnits, Outline target, StereoUnit[] targetUnits)
{
    private const int MostElementsOfPart = 2000;
    private const int NoImage = -1;

    private readonly NormalForm _from = source.Form;
    private readonly NormalForm _to = target.Form;
    private readonly UnitTable _targetUnits = new(targetUnits, target.Form.Size);

    /// <summary>A unit in the atom numbers of the other drawing, unless one of its atoms has no counterpart.</summary>
    public static StereoUnit? Carry(StereoUnit unit, int[] images) =>
        unit.Renumber(images) is { Anchor: >= 0, A: >= 0, C: >= 0 } image ? image : null;

    /// <summary>
    /// Finds the best alignment. Of equally good ones, it takes that which reads the lowest of the target's map numbers first.
    /// </summary>
    public Alignment Align()
    {
        var vertices = source.Labeling.IsomorphismTo(target.Labeling);
        var (best, ties) = (Evaluate(vertices), new List<int[]>());
        var parts = Parts();
        for (var improved = true; improved;)
        {
            var before = best.Misfit;
            ties.Clear();
            foreach (var part in parts)
            {
                var start = best.Vertices;
                var candidates = part.ConvertAll(element => Evaluate(Permutations.Compose(start, element)));
                best = candidates.Aggregate((one, other) => IsBetter(other, one) ? other : one);
                ties.AddRange(candidates.Where(other => other.Misfit == best.Misfit).Select(other => Relative(best, other)));
            }

            improved = parts.Count > 0 && best.Misfit != before;
        }

        return new Alignment(best.Images, best.Misfit, ties.ConvertAll(tie => Evaluate(Permutations.Compose(best.Vertices, tie)).Images));
    }

    private static int[] Relative(Candidate best, Candidate other) =>
        Permutations.Compose(Permutations.Invert(best.Vertices), other.Vertices);

    private static bool IsAnomeric(NormalForm form, StereoUnit unit) =>
        form.Molecule.Neighbors(unit.Anchor).ToArray()
            .Where(atom => form.Molecule.Atoms[atom].Element == Elements.Oxygen).ToArray() is [_, _] oxygens
        && Array.Exists(oxygens, oxygen => form.HeavyDegree(oxygen) == 1);

    private List<List<int[]>> Parts()
    {
        var size = source.Atoms.Length;
        var parts = new DisjointSets(size);
        int FirstMoved(int[] generator) => generator.AsSpan().CommonPrefixLength(Permutations.Identity(size));
        foreach (var generator in source.Labeling.Generators)
        {
            for (int first = FirstMoved(generator), vertex = first; vertex < size; vertex++)
            {
                parts.Union(first, generator[vertex] == vertex ? first : vertex);
            }
        }

        return
        [
            .. source.Labeling.Generators.GroupBy(generator => parts.Find(FirstMoved(generator)))
                .Select(part => new PermutationGroup(size, part).Elements().Take(MostElementsOfPart)
                    .Union(part, SequenceComparer.Instance).ToList()),
        ];
    }

    private bool IsBetter(Candidate one, Candidate other)
    {
        int[] Numbers(int[] images) =>
            Array.ConvertAll(images, atom => atom != NoImage && _to.Molecule.Atoms[atom].Map is > 0 and var map ? map : int.MaxValue);
        var order = one.Misfit.CompareTo(other.Misfit);
        return (order != 0 ? order : SequenceComparer.Instance.Compare(Numbers(one.Images), Numbers(other.Images))) < 0;
    }

    private Candidate Evaluate(int[] vertices)
    {
        var images = new int[_from.Size];
        Array.Fill(images, NoImage);
        for (var vertex = 0; vertex < vertices.Length; vertex++)
        {
            images[source.Atoms[vertex]] = target.Atoms[vertices[vertex]];
        }

        if (vertices.Length < images.Length)
        {
            ExtendToNeighbors(images);
        }

        return new Candidate(vertices, images, Measure(images));
    }

    /// <summary>Pairs the atoms outside the outline by their element and their aligned neighbor.</summary>
    private void ExtendToNeighbors(int[] images)
    {
        var isTaken = new bool[_to.Size];
        Array.ForEach(target.Atoms, atom => isTaken[atom] = true);
        for (var pending = new Queue<int>(source.Atoms); pending.TryDequeue(out var atom);)
        {
            foreach (var neighbor in _from.Molecule.Neighbors(atom).ToArray().Where(neighbor => images[neighbor] == NoImage))
            {
                images[neighbor] = _to.Molecule.Neighbors(images[atom]).ToArray()
                    .Where(other => !isTaken[other] && _to.Molecule.Atoms[other].Element == _from.Molecule.Atoms[neighbor].Element)
                    .OrderBy(other => Math.Abs(_to.HeavyDegree(other) - _from.HeavyDegree(neighbor)))
                    .FirstOrDefault(NoImage);
                if (images[neighbor] != NoImage)
                {
                    isTaken[images[neighbor]] = true;
                    pending.Enqueue(neighbor);
                }
            }
        }

        // The two hydrogens of a methylene group were paired at random, and their handedness says how they belong.
        foreach (var unit in sourceUnits)
        {
            if (Carry(unit, images) is { } image && _targetUnits.Units.AsSpan().Contains(image.Inverse)
                && StereoUnits.FindTwins(_from, unit) is var (first, second) && Array.BinarySearch(source.Atoms, first) < 0)
            {
                (images[first], images[second]) = (images[second], images[first]);
            }
        }
    }

    private Misfit Measure(int[] images)
    {
        var (carbons, matched, conflicts, details) = (0, 0, 0, 0);
        for (var atom = 0; atom < images.Length; atom++)
        {
            if (images[atom] is not NoImage and var image)
            {
                var (one, other) = (_from.Molecule.Atoms[atom], _to.Molecule.Atoms[image]);
                matched++;
                carbons += one.Element == Elements.Carbon && one.Hydrogens != other.Hydrogens ? 1 : 0;
                details += one with { Map = other.Map, IsAromatic = other.IsAromatic } != other ? 1 : 0;
                details += _from.Molecule.Degree(atom) != _to.Molecule.Degree(image) ? 1 : 0;
            }
        }

        var isShared = new bool[targetUnits.Length];
        foreach (var unit in sourceUnits)
        {
            if (Carry(unit, images) is { } image && _targetUnits.IndexOf(image) is >= 0 and var index)
            {
                isShared[index] = true;
                conflicts += targetUnits[index] != image ? 1 : 0;
            }
            else
            {
                details++;
            }
        }

        var missing = 0;
        for (var index = 0; index < isShared.Length; index++)
        {
            details += isShared[index] ? 0 : 1;
            missing += isShared[index] || IsAnomeric(_to, targetUnits[index]) ? 0 : 1;
        }

        return new Misfit(carbons, _from.Size + _to.Size - (2 * matched), conflicts, missing, details);
    }

    private sealed record Candidate(int[] Vertices, int[] Images, Misfit Misfit);
}
