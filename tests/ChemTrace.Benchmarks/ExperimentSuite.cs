using System.Text.Json;
using ChemTrace.Reference;

namespace ChemTrace.Benchmarks;

/// <summary>The verbs that plan experiments, on E. coli.</summary>
internal sealed class ExperimentSuite : ISuite
{
    private static readonly string Central = Repository.Corpus("models/ecoli-central.txt");
    private static readonly string Genome = Repository.Corpus("models/ecoli-genome.txt");

    public string Name => "experiments";

    public void Run(Bench bench)
    {
        Bench.Header("Question", "Answer", "Time", "Memory");
        Simulate(bench);
        Design(bench, "0 tracers", "--measure", "Ala");
        Design(bench, "6 tracers", "--measure", "Pyr", "--steps", "6");
        Design(bench, "0 tracers", "--measure", "Ala", "Phe", "Trp", "--detect", "eda");
        Design(bench, "2 tracers", "--measure", "Ala", "--detect", "eda", "--steps", "8");

        var run = bench.ChemTrace(
            "explain", Genome, "--label", "[1-13C]glc-D[out]", "--compound", "trp-L[c]", "--pattern", "M+9", "--json");
        Bench.Expect("explain", "True", run["reachable"]);
        Bench.Row("`explain` tryptophan M+9, `ecoli-genome.txt`", $"{run["steps"]} steps", run.Time, run.Memory);
    }

    private static void Simulate(Bench bench)
    {
        static string Model(string name) => Repository.Corpus($"models/ecoli-freeflux/{name}");
        var run = bench.ChemTrace(
            "simulate", Model("synthetic_reactions.tsv"), "--fluxes", Model("synthetic_fluxes.tsv"), "--json",
            "--label", "[1-13C]Glc.ex@0.8", "[U-13C]Glc.ex@0.2", "--natural-abundance", "--count-copies-once",
            "--measure", "Ala", "Ala:2,3", "Asp", "Glu", "Phe:1-5", "Phe", "Ser", "Val");
        var expected = JsonElement.Parse(File.ReadAllText(Model("computed_mids_natural13C.json"))).EnumerateObject()
            .SelectMany(fragment => fragment.Value.EnumerateArray());
        var deviation = JsonElement.Parse(run["measurements"]).EnumerateArray()
            .SelectMany(measurement => measurement.GetProperty("mid").EnumerateArray())
            .Zip(expected, (ours, theirs) => Math.Abs(ours.GetDouble() - theirs.GetDouble()))
            .Max();
        Bench.Expect("within 1e-6 of FreeFlux", "True", $"{deviation < 1e-6}");
        Bench.Row(
            "`simulate --count-copies-once`, 8 fragments of FreeFlux's model", $"{deviation:0e0} from FreeFlux", run.Time, run.Memory);
    }

    private static void Design(Bench bench, string expected, params string[] options)
    {
        var run = bench.ChemTrace(["design", Central, "--substrate", "Glc.ex", "--json", .. options]);
        var question = $"`design {string.Join(' ', options)}`, `ecoli-central.txt`";
        Bench.Expect(question, expected, $"{JsonElement.Parse(run["tracers"]).GetArrayLength()} tracers");
        Bench.Row(question, expected, run.Time, run.Memory);
    }
}
