using System.Runtime.InteropServices;

namespace ChemTrace.Core;

/// <summary>
/// Says where each product position gets its atom. The positions of all educts are numbered in a row from 0, and so are those of all
/// products, which are the paper's slots. No educt position feeds two slots; one that feeds none is lost.
/// </summary>
public sealed class AtomMap : IEquatable<AtomMap>
{
    /// <summary>The source of a slot that no educt feeds, and which is therefore unlabeled.</summary>
    public const int NoSource = -1;

    private AtomMap(int[] sources) => Sources = ImmutableCollectionsMarshal.AsImmutableArray(sources);

    /// <summary>Creates the map from the educt position, or <see cref="NoSource"/>, of each slot.</summary>
    public AtomMap(IEnumerable<int> sources)
        : this(sources.ToArray())
    {
    }

    /// <summary>The educt position, or <see cref="NoSource"/>, of each slot.</summary>
    public ImmutableArray<int> Sources { get; }

    /// <summary>Orders maps by their sources, slot by slot.</summary>
    internal static Comparer<AtomMap> Order { get; } =
        Comparer<AtomMap>.Create((a, b) => a.Sources.AsSpan().SequenceCompareTo(b.Sources.AsSpan()));

    /// <summary>Wraps an array that the caller will not touch again.</summary>
    internal static AtomMap Own(int[] sources) => new(sources);

    /// <summary>The map of the reverse reaction.</summary>
    internal AtomMap Invert(int eductPositions)
    {
        var inverse = new int[eductPositions];
        Array.Fill(inverse, NoSource);
        for (var slot = 0; slot < Sources.Length; slot++)
        {
            if (Sources[slot] != NoSource)
            {
                inverse[Sources[slot]] = slot;
            }
        }

        return new AtomMap(inverse);
    }

    /// <inheritdoc/>
    public bool Equals(AtomMap? other) => other is not null && Sources.AsSpan().SequenceEqual(other.Sources.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as AtomMap);

    /// <inheritdoc/>
    public override int GetHashCode() => SequenceComparer.Hash(Sources.AsSpan());

    /// <inheritdoc/>
    public override string ToString() => string.Join(' ', Sources);
}
