using System.Globalization;
using ChemTrace.Reference;

namespace ChemTrace.Benchmarks;

/// <summary>Formose from rules to a written network as it grows, and the recovery of the maps of a real dump.</summary>
internal sealed class GrammarSuite : ISuite
{
    private static readonly Dictionary<int, string> KnownSizes = new() { [7] = "71/214", [8] = "140/456", [9] = "284/978" };

    public string Name => "grammar";

    public void Run(Bench bench)
    {
        string[] output = ["-o", bench.Scratch("network.json"), "--json"];
        string[] formose = ["expand", "--rules", Repository.File("rules/formose"), "--start", "C=O", "OCC=O", .. output];
        Bench.Header("Formose, carbons", "Compounds", "Reactions", "Maps", "Time", "Memory");
        for (var carbons = 7; carbons <= 12; carbons++)
        {
            var limit = carbons.ToString(CultureInfo.InvariantCulture);
            var run = bench.ChemTrace([.. formose, "--max-carbons", limit]);
            Bench.Expect($"formose to {limit} carbons", "closed", run["stop"]);
            if (KnownSizes.TryGetValue(carbons, out var size))
            {
                Bench.Expect($"formose to {limit} carbons", size, $"{run["compounds"]}/{run["reactions"]}");
            }

            Bench.Row(limit, run["compounds"], run["reactions"], run["rules"], run.Time, run.Memory);
        }

        var endless = bench.ChemTrace(formose);
        Bench.Expect("formose without a limit", "compound-limit", endless["stop"]);
        Bench.Row("no limit, until it gives up", endless["compounds"], endless["reactions"], "", endless.Time, endless.Memory);

        var dump = bench.ChemTrace(["convert", Repository.Corpus("grammar/3hp-dump-v3/033_DG.dg"), .. output]);
        Bench.Expect("mapped edges", "702", dump["converted"]);
        Bench.Header("Dump", "Reactions", "Maps", "Time", "Memory");
        Bench.Row("`033_DG.dg`", dump["converted"], dump["rules"], dump.Time, dump.Memory);
    }
}
