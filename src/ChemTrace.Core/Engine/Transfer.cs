namespace ChemTrace.Core;

/// <summary>
/// What one rule does for one product. Educts are chosen independently, so the products of a rule can be made one at a time, each from
/// just the educt atoms that it takes.
/// </summary>
/// <param name="Sources">The pool of each educt that gives atoms.</param>
/// <param name="Parts">For each position of the product, the index of its source, or -1 if it is unlabeled.</param>
/// <param name="Positions">For each position of the product, the position in that source.</param>
/// <param name="FirstRound">The round in which all the rule's educts first exist, or <see cref="Instant"/>.</param>
internal sealed record Transfer(Pool[] Sources, int[] Parts, int[] Positions, int FirstRound)
{
    /// <summary>Marks bookkeeping, such as applying a symmetry, that takes no round of its own.</summary>
    public const int Instant = 0;

    /// <summary>Equal for transfers that do the same.</summary>
    public int[] Key => [.. Parts, .. Positions, .. Sources.Select(source => source.Index)];

    /// <summary>An instant copy of a pool, with its positions permuted.</summary>
    public static Transfer Copy(Pool source, int[] positions) => new([source], new int[positions.Length], positions, Instant);
}
