namespace ChemTrace.Core;

/// <summary>Some positions of a template, in a chosen order.</summary>
public sealed class Fragment : IEquatable<Fragment>
{
    /// <summary>The whole template.</summary>
    public Fragment(Template template)
        : this(template, Enumerable.Range(0, template.Size))
    {
    }

    /// <summary>The given positions, from 0, each once.</summary>
    public Fragment(Template template, IEnumerable<int> positions)
    {
        Template = template;
        Positions = [.. positions];
        if (Positions.IsEmpty || Positions.Any(position => (uint)position >= template.Size)
            || Positions.Distinct().Count() < Positions.Length)
        {
            throw new ArgumentException($"A fragment of {template} needs different positions below {template.Size}.", nameof(positions));
        }
    }

    /// <summary>The template that the fragment is part of.</summary>
    public Template Template { get; }

    /// <summary>The positions, from 0.</summary>
    public ImmutableArray<int> Positions { get; }

    /// <summary>Whether these are all positions, in their own order.</summary>
    internal bool IsWhole => Positions.Length == Template.Size && Permutations.IsIdentity(Positions.AsSpan());

    /// <summary>The template that the fragment's instances have: the same object for equal fragments.</summary>
    internal Template AsTemplate => IsWhole ? Template : Template.Parts.GetOrAdd(ToString(), name =>
        new Template(name, Positions.Length) { Kinds = [.. Positions.Select(position => Template.Kinds[position])] });

    /// <inheritdoc/>
    public bool Equals(Fragment? other) => other is not null && Template == other.Template && Positions.SequenceEqual(other.Positions);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Fragment);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Template, SequenceComparer.Hash(Positions.AsSpan()));

    /// <summary>The fragment as <c>Glu</c> or <c>Glu:2,3,4,5</c>.</summary>
    public override string ToString() =>
        IsWhole ? Template.Name : $"{Template}:{string.Join(',', Positions.Select(position => position + 1))}";
}
