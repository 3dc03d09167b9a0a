namespace ChemTrace.Benchmarks;

/// <summary>Shows that a conversion's memory follows its distinct compounds: ever more records of the same 5,000 reactions.</summary>
internal sealed class StreamingSuite : ISuite
{
    public string Name => "streaming";

    public void Run(Bench bench)
    {
        var reactions = PatentReactions.Take(5_000);
        var (input, output, ledger) = (bench.Scratch("many.smi"), bench.Scratch("many.json"), bench.Scratch("many.csv"));
        Bench.Header("Records", "Compounds", "Time", "Memory");
        foreach (var records in (int[])[10_000, 100_000, 1_000_000])
        {
            File.WriteAllLines(input, Enumerable.Range(0, records).Select(index => $"{reactions[index % reactions.Length]} R{index + 1}"));
            var run = bench.ChemTrace("convert", input, "-o", output, "--ledger", ledger, "--json");
            Bench.Expect("records", $"{records}", run["records"]);
            Bench.Expect("ledger rows", $"{records}", $"{File.ReadLines(ledger).Count() - 1}");
            Bench.Row($"{records:N0}", run["compounds"], run.Time, run.Memory);
        }

        Array.ForEach([input, output, ledger], File.Delete);
    }
}
