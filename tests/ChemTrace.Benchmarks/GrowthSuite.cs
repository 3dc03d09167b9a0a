namespace ChemTrace.Benchmarks;

/// <summary>Shows that reading grows no faster than the input: files that are large in one respect, and ten times as large.</summary>
internal sealed class GrowthSuite : ISuite
{
    private const int Factor = 10;
    private const string Smiles = "[CH3:3][C:2](=O)[C:1](=O)O>>[CH3:3][CH:2]=O.O=[C:1]=O";

    public string Name => "growth";

    private static Shape[] Shapes =>
    [
        new("Reactions", "txt", 20_000, size => Repeat(size, i => $"r{i}: A{i} (ab) -> A{i + 1} (ba)\n")),
        new("Reactions with one id", "txt", 20_000, size => Repeat(size, i => $"r: A{i} (ab) -> A{i + 1} (ba)\n")),
        new("Characters in a name", "txt", 300_000, size => $"r: {new string('A', size)} (a) -> B (a)"),
        new("Depth of brackets", "txt", 150_000, size => $"r: A{new string('(', size)}{new string(')', size)} (a) -> B (a)"),
        new("Columns", "csv", 20_000, size => $"id,smiles{Repeat(size, i => $",c{i}")}\nr,{Smiles}{Repeat(size, _ => ",x")}"),
        new("Rows with an open quote", "csv", 5_000, size => $"id,smiles,note\n{Repeat(size, i => $"r{i},{Smiles},\"x\n")}"),
        new("Carbons in a chain", "smi", 900, size => $"O{Chain(size)}N>>O{Chain(size)}S"),
    ];

    public void Run(Bench bench)
    {
        Bench.Header("Input", "Size", "Time", "Memory", $"Time at {Factor}x", $"Memory at {Factor}x");
        foreach (var shape in Shapes)
        {
            var (small, large) = (Convert(bench, shape, shape.Size), Convert(bench, shape, shape.Size * Factor));
            Bench.Row(shape.Title, $"{shape.Size:N0}", small.Time, small.Memory, large.Time, large.Memory);
        }
    }

    private static Measurement Convert(Bench bench, Shape shape, int size)
    {
        var input = bench.Scratch($"growth.{shape.Extension}");
        File.WriteAllText(input, shape.Text(size));
        var run = bench.ChemTrace("convert", input, "-o", bench.Scratch("growth.json"), "--json");
        Bench.Expect($"{shape.Title}: converted records", run["records"], run["converted"]);
        return run;
    }

    private static string Repeat(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(1, count).Select(piece));

    private static string Chain(int carbons) => Repeat(carbons, i => $"[CH2:{i}]");

    private sealed record Shape(string Title, string Extension, int Size, Func<int, string> Text);
}
