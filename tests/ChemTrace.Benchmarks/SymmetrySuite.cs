using ChemTrace.Chemistry.Smiles;

namespace ChemTrace.Benchmarks;

/// <summary>Converts the transport of molecules whose symmetries are far too many to list.</summary>
internal sealed class SymmetrySuite : ISuite
{
    private const string Fullerene =
        "C12=C3C4=C5C6=C1C7=C8C9=C1C%10=C%11C(=C29)C3=C2C3=C4C4=C5C5=C9C6=C7C6=C7C8=C1C1=C8C%10=C%10C%11=C2C2=C3C3=C4C4=C5C5=C%11"
        + "C%12=C(C6=C95)C7=C1C1=C%12C5=C%11C4=C3C3=C5C(=C81)C%10=C23";

    public string Name => "symmetry";

    public void Run(Bench bench)
    {
        Bench.Header("Molecule", "Atoms", "Rules", "Time", "Memory");
        Row(bench, "C60 fullerene", Fullerene);
        Row(bench, "polyphenylene dendrimer, 5 generations", $"O{Dendron(5)}");
        Row(bench, "chain with 30 tert-butyl groups", $"O{string.Concat(Enumerable.Repeat("N(C(C)(C)C)C", 30))}");
        Row(bench, "chain with 30 phenyl groups", $"O{string.Concat(Enumerable.Repeat("N(c1ccccc1)C", 30))}");
    }

    private static string Dendron(int generations) =>
        generations == 1 ? "c1ccccc1" : $"c{generations}cc(-{Dendron(generations - 1)})cc(-{Dendron(generations - 1)})c{generations}";

    private static void Row(Bench bench, string name, string smiles)
    {
        var molecule = SmilesReader.ReadMolecule(smiles);
        var mapped = SmilesWriter.Write(molecule.With([.. molecule.Atoms.Select((atom, index) => atom with { Map = index + 1 })]));
        var input = bench.Scratch("symmetric.smi");
        File.WriteAllText(input, $"{mapped}>>{mapped}\n");
        var run = bench.ChemTrace("convert", input, "-o", bench.Scratch("symmetric.json"), "--json");
        Bench.Expect($"converted records of the {name}", "1", run["converted"]);
        Bench.Row(name, $"{molecule.Atoms.Length}", run["rules"], run.Time, run.Memory);
    }
}
