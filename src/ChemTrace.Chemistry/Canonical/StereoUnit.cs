namespace ChemTrace.Chemistry.Canonical;

/// <summary>
/// A tetrahedral center or a double bond with one of its two configurations. Exchanging two ligands of one vertex gives the other.
/// Ligands are kept sorted, so equal values mean the same configuration of the same vertices.
/// </summary>
internal readonly record struct StereoUnit
{
    /// <summary>A ligand that is no vertex: an implicit hydrogen or a lone pair. It sorts last.</summary>
    public const int None = int.MaxValue;

    private StereoUnit(int anchor, int partner, int a, int b, int c, int d, bool sense) =>
        (Anchor, Partner, A, B, C, D, Sense) = (anchor, partner, a, b, c, d, sense);

    /// <summary>The center, or the lower end of the double bond.</summary>
    public int Anchor { get; }

    /// <summary>The higher end of the double bond; for a center, the anchor again.</summary>
    public int Partner { get; }

    /// <summary>The first ligand. Of a double bond, A and B are on the anchor, and C and D on the partner.</summary>
    public int A { get; }

    public int B { get; }

    public int C { get; }

    public int D { get; }

    /// <summary>For a center, whether B, C and D run clockwise as seen from A. For a double bond, whether A and C are cis.</summary>
    public bool Sense { get; init; }

    public bool IsCenter => Anchor == Partner;

    public StereoUnit Inverse => this with { Sense = !Sense };

    public static StereoUnit Center(int center, int a, int b, int c, int d, bool isClockwise)
    {
        isClockwise ^= Order(ref a, ref b) ^ Order(ref c, ref d) ^ Order(ref a, ref c) ^ Order(ref b, ref d) ^ Order(ref b, ref c);
        return new StereoUnit(center, center, a, b, c, d, isClockwise);
    }

    public static StereoUnit DoubleBond(int from, int to, int a, int b, int c, int d, bool isCis)
    {
        isCis ^= Order(ref a, ref b) ^ Order(ref c, ref d);
        return from < to ? new StereoUnit(from, to, a, b, c, d, isCis) : new StereoUnit(to, from, c, d, a, b, isCis);
    }

    /// <summary>The same configuration after every vertex <c>v</c> has been renamed <c>names[v]</c>.</summary>
    public StereoUnit Renumber(ReadOnlySpan<int> names) =>
        Replace(names[Anchor], names[Partner], Name(names, A), Name(names, B), Name(names, C), Name(names, D));

    /// <summary>The same configuration with other vertices in the places of this one's.</summary>
    public StereoUnit Replace(int anchor, int partner, int a, int b, int c, int d) =>
        IsCenter ? Center(anchor, a, b, c, d, Sense) : DoubleBond(anchor, partner, a, b, c, d, Sense);

    /// <summary>Whether the other unit is this one in either configuration.</summary>
    public bool HasVerticesOf(StereoUnit other) => this == other with { Sense = Sense };

    /// <summary>Counts the pairs of exchangeable ligands that have equal keys, and gives one such pair in ascending order.</summary>
    public int CountTies(ReadOnlySpan<int> keys, out int first, out int second)
    {
        ReadOnlySpan<int> ligands = [A, B, C, D];
        var ties = first = second = 0;
        for (var j = 1; j < 4; j++)
        {
            for (var i = IsCenter ? 0 : j & 2; i < j && ligands[j] != None; i++)
            {
                if (keys[ligands[i]] == keys[ligands[j]])
                {
                    (ties, first, second) = (ties + 1, ligands[i], ligands[j]);
                }
            }
        }

        return ties;
    }

    /// <summary>The sense when the ligands are sorted by key, where those with equal keys stay in their present order.</summary>
    public bool SenseBy(ReadOnlySpan<int> keys)
    {
        var (a, b, c, d) = (Name(keys, A), Name(keys, B), Name(keys, C), Name(keys, D));
        return Sense ^ (a > b) ^ (c > d) ^ (IsCenter && (a > c) ^ (a > d) ^ (b > c) ^ (b > d));
    }

    private static int Name(ReadOnlySpan<int> names, int ligand) => ligand == None ? None : names[ligand];

    private static bool Order(ref int low, ref int high)
    {
        if (low <= high)
        {
            return false;
        }

        (low, high) = (high, low);
        return true;
    }
}
