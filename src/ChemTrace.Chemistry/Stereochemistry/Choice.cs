namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// Stereo units that automorphisms invert or exchange together, and the configurations that they can thus have in a drawing.
/// </summary>
/// <param name="Units">Indices into <see cref="Handedness.Units"/>.</param>
/// <param name="Options">The possibilities. The first inverts nothing.</param>
internal sealed record Choice(int[] Units, Choice.Option[] Options)
{
    /// <summary>The most options of one choice.</summary>
    public const int MaxOptions = 4096;

    private static readonly Option[] AsItIsOrInverted = [new([false], null), new([true], null)];

    /// <summary>The choice between the two configurations of a block that has a flip.</summary>
    public static Choice Binary(int[] units) => new(
        units, units.Length == 1 ? AsItIsOrInverted : [new(new bool[units.Length], null), new(Array.ConvertAll(units, _ => true), null)]);

    /// <param name="IsInverted">For each of the units, whether the drawing has it inverted.</param>
    /// <param name="Automorphism">What puts them right; null where nothing or a flip does.</param>
    internal sealed record Option(bool[] IsInverted, int[]? Automorphism);
}
