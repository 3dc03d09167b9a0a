using System.Numerics;

namespace ChemTrace.Core;

/// <summary>
/// A permutation group in the form of Sims, built by Knuth's variant of the Schreier-Sims method. Level <c>k</c> belongs to the subgroup
/// that fixes the first <c>k</c> base points, and holds one of its elements for each place to which it can send the next. Every element
/// of the group is one product of such elements, level 0 outermost.
/// </summary>
internal sealed class StabilizerChain
{
    private readonly Level?[] _levels;

    /// <summary>Builds the chain along <paramref name="basePoints"/>, which lists every point once.</summary>
    public StabilizerChain(int[] basePoints, IEnumerable<int[]> generators)
    {
        BasePoints = basePoints;
        _levels = new Level?[basePoints.Length];
        foreach (var generator in generators)
        {
            if (Sift(generator, 0) is { } residue)
            {
                Extend(0, residue);
            }
        }
    }

    public int[] BasePoints { get; }

    public BigInteger Order => _levels.Aggregate(BigInteger.One, (order, level) => order * (level?.Transversal.Count ?? 1));

    /// <summary>The elements of a level, the identity first; null where that is the only one.</summary>
    public List<int[]>? Transversal(int level) => _levels[level]?.Transversal;

    public bool Contains(int[] permutation) => Sift(permutation, 0) is null;

    /// <summary>Divides out what the levels from <paramref name="first"/> can express. Null means that nothing is left.</summary>
    private Residue? Sift(int[] permutation, int first)
    {
        for (var k = first; k < BasePoints.Length; k++)
        {
            var image = permutation[BasePoints[k]];
            if (image == BasePoints[k])
            {
                continue;
            }

            if (_levels[k]?.Inverses[image] is not { } inverse)
            {
                return new Residue(permutation, k);
            }

            permutation = Permutations.Compose(inverse, permutation);
        }

        return null;
    }

    /// <summary>Adds a generator to the levels from <paramref name="first"/> down to the one whose base point it moves.</summary>
    private void Extend(int first, Residue residue)
    {
        for (var k = residue.Level; k >= first; k--)
        {
            // A level that is born late needs the generators of those below it, which the nearest of them has.
            if (k == residue.Level && _levels[k] is null)
            {
                _levels[k] = new Level(BasePoints[k], BasePoints.Length,
                    _levels.Skip(k).FirstOrDefault(level => level is not null)?.Generators);
            }

            if (_levels[k] is { } level)
            {
                Close(k, level, residue.Permutation);
            }
        }
    }

    private void Close(int k, Level level, int[] generator)
    {
        level.Generators.Add(generator);

        // Molecules have many small, independent groups. A generator that touches nothing of this level only gives itself again.
        if (generator[BasePoints[k]] == BasePoints[k] && level.Moved.TrueForAll(point => generator[point] == point))
        {
            return;
        }

        var pending = new Queue<(int[] Generator, int[] Element)>(level.Transversal.Select(element => (generator, element)));
        while (pending.TryDequeue(out var next))
        {
            var product = Permutations.Compose(next.Generator, next.Element);
            var image = product[BasePoints[k]];
            if (level.Inverses[image] is not { } inverse)
            {
                level.Add(image, product);
                level.Generators.ForEach(other => pending.Enqueue((other, product)));
            }
            else if (Sift(Permutations.Compose(inverse, product), k + 1) is { } residue)
            {
                Extend(k + 1, residue);
            }
        }
    }

    private readonly record struct Residue(int[] Permutation, int Level);

    private sealed class Level
    {
        public Level(int point, int degree, List<int[]>? generators)
        {
            Generators = [.. generators ?? []];
            Inverses = new int[]?[degree];
            Transversal = [Inverses[point] = Permutations.Identity(degree)];
        }

        public List<int[]> Generators { get; }

        public List<int[]> Transversal { get; }

        /// <summary>By the image of the base point, the inverse of the element that sends it there.</summary>
        public int[]?[] Inverses { get; }

        /// <summary>The points that some element of the transversal moves.</summary>
        public List<int> Moved { get; private set; } = [];

        public void Add(int image, int[] element)
        {
            Transversal.Add(element);
            Inverses[image] = Permutations.Invert(element);
            Moved = [.. Moved.Union(Enumerable.Range(0, element.Length).Where(point => element[point] != point))];
        }
    }
}
