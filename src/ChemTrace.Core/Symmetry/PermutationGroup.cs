using System.Numerics;
using System.Runtime.InteropServices;

namespace ChemTrace.Core;

/// <summary>A group of permutations of positions, kept as generators, so that its order is exact even where it cannot be listed.</summary>
public sealed class PermutationGroup
{
    /// <summary>Creates the group that the permutations generate. Each gives the image of every position, from 0.</summary>
    public PermutationGroup(int degree, IEnumerable<IEnumerable<int>> generators)
        : this(Checked(degree, generators), degree)
    {
    }

    /// <summary>Takes ownership of arrays that are known to be permutations.</summary>
    internal PermutationGroup(ReadOnlySpan<int[]> generators, int degree)
    {
        var kept = ImmutableArray.CreateBuilder<ImmutableArray<int>>(generators.Length);
        var seen = generators.Length > 1 ? new HashSet<int[]>(SequenceComparer.Instance) : null;
        foreach (var generator in generators)
        {
            if (!Permutations.IsIdentity(generator) && seen?.Add(generator) != false)
            {
                kept.Add(ImmutableCollectionsMarshal.AsImmutableArray(generator));
            }
        }

        (Degree, Generators) = (degree, kept.DrainToImmutable());
    }

    /// <summary>The number of positions.</summary>
    public int Degree { get; }

    /// <summary>The generators, without the identity.</summary>
    public ImmutableArray<ImmutableArray<int>> Generators { get; }

    /// <summary>The number of permutations, the identity included.</summary>
    public BigInteger Order => IsTrivial ? BigInteger.One : Chain.Order;

    /// <summary>Whether the identity is the only permutation.</summary>
    internal bool IsTrivial => Generators.IsEmpty;

    /// <summary>The chain along the positions in their order.</summary>
    internal StabilizerChain Chain => field ??= new(Permutations.Identity(Degree), Generators.Select(generator => generator.ToArray()));

    /// <summary>Whether the permutation is in the group.</summary>
    internal bool Contains(int[] permutation) => Chain.Contains(permutation);

    /// <summary>Every permutation, lazily and in lexicographic order, so the identity comes first whatever the generators.</summary>
    internal IEnumerable<int[]> Elements() => Elements(0, Permutations.Identity(Degree));

    /// <summary>The sets of positions that the group exchanges, each ascending, fixed positions included.</summary>
    internal IEnumerable<int[]> Orbits()
    {
        var sets = new DisjointSets(Degree);
        foreach (var generator in Generators)
        {
            for (var position = 0; position < Degree; position++)
            {
                sets.Union(position, generator[position]);
            }
        }

        return sets.Sets();
    }

    private static int[][] Checked(int degree, IEnumerable<IEnumerable<int>> generators)
    {
        int[][] arrays = [.. generators.Select(generator => generator.ToArray())];
        return Array.TrueForAll(arrays, generator => generator.Length == degree && Permutations.IsPermutation(generator))
            ? arrays
            : throw new ArgumentException($"Each generator must hold every number below {degree} once.", nameof(generators));
    }

    private IEnumerable<int[]> Elements(int level, int[] prefix)
    {
        while (level < Degree && Chain.Transversal(level) is null)
        {
            level++;
        }

        return level < Degree && Chain.Transversal(level) is { } transversal
            ? transversal.Select(element => Permutations.Compose(prefix, element))
                .OrderBy(element => element[level])
                .SelectMany(element => Elements(level + 1, element))
            : [prefix];
    }
}
