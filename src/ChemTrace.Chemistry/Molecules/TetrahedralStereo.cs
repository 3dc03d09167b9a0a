namespace ChemTrace.Chemistry.Molecules;

/// <summary>
/// The handedness of a center, against an explicit order of its neighbors. A mark is kept even where the center is not stereogenic,
/// because on a prochiral center it tells the mapped arms apart.
/// </summary>
/// <param name="Center">The central atom.</param>
/// <param name="A">The neighbor that the center is viewed from. Any one of the four may be <see cref="Implicit"/>.</param>
/// <param name="B">The second neighbor.</param>
/// <param name="C">The third neighbor.</param>
/// <param name="D">The fourth neighbor.</param>
/// <param name="IsClockwise">Whether B, C and D run clockwise as seen from A, which is <c>@@</c> in SMILES.</param>
public readonly record struct TetrahedralStereo(int Center, int A, int B, int C, int D, bool IsClockwise)
{
    /// <summary>Stands for the center's one implicit hydrogen or lone pair.</summary>
    public const int Implicit = -1;

    /// <summary>The handedness against another order of the same four neighbors.</summary>
    public bool IsClockwiseFor(int a, int b, int c, int d) => IsClockwise ^ IsOdd(A, B, C, D) ^ IsOdd(a, b, c, d);

    /// <summary>Whether sorting four distinct numbers takes an odd number of swaps.</summary>
    internal static bool IsOdd(int a, int b, int c, int d) => (a > b) ^ (a > c) ^ (a > d) ^ (b > c) ^ (b > d) ^ (c > d);
}
