using ChemTrace.Chemistry.Compilation;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;
using ChemTrace.Reference;

namespace ChemTrace.Chemistry.Tests.Compilation;

/// <summary>Compiles records that are written on one line each.</summary>
internal static class Compile
{
    /// <summary>Reads reaction SMILES, followed by a name for each molecule if there are any.</summary>
    public static MappedReaction Record(string line, string id = "R")
    {
        var words = line.Split(' ');
        var reaction = SmilesReader.ReadReaction(words[0], id);
        ImmutableArray<Participant> Name(ImmutableArray<Participant> side, int first) =>
            [.. side.Select((participant, index) => participant with { Name = words.ElementAtOrDefault(first + index) })];
        return reaction with { Educts = Name(reaction.Educts, 1), Products = Name(reaction.Products, 1 + reaction.Educts.Length) };
    }

    /// <summary>Reads a bundled table whose columns are id, equation and SMILES.</summary>
    public static List<MappedReaction> Table(string path, Func<string, string> edit) =>
    [
        .. from line in File.ReadLines(Repository.File(path)).Skip(1)
           let row = line.Split(',')
           let names = row[1].Split([" + ", " -> ", " <-> "], StringSplitOptions.None).Select(name => name.Replace(' ', '_'))
           select Record($"{edit(row[2])} {string.Join(' ', names)}", row[0]),
    ];

    public static CompiledReaction[] All(IReadOnlyList<MappedReaction> records, CompilerOptions? options = null)
    {
        var compiler = new ReactionCompiler(options ?? new CompilerOptions());
        foreach (var record in records)
        {
            compiler.Survey(record);
        }

        return [.. records.Select(compiler.Compile)];
    }

    public static CompiledReaction[] Lines(params string[] lines) => All([.. lines.Select(line => Record(line))]);

    public static CompiledReaction One(string line, string elements = "C") =>
        All([Record(line)], new CompilerOptions { Elements = elements.Split(',') })[0];

    public static Template Compound(string smiles, string elements = "C") => One(smiles + ">>", elements).Reaction!.Educts[0];

    /// <summary>The reaction that takes a molecule to itself, with every atom mapped.</summary>
    public static MappedReaction Transport(string smiles)
    {
        var molecule = SmilesReader.ReadMolecule(smiles);
        molecule = molecule.With([.. molecule.Atoms.Select((atom, index) => atom with { Map = index + 1 })]);
        return new MappedReaction("R", [new Participant(molecule)], [new Participant(molecule)]);
    }

    /// <summary>Each map as the educt position, from 1, of each product position.</summary>
    public static string[] Maps(this CompiledReaction compiled) =>
        [.. compiled.Reaction!.Maps.Select(map => string.Join(' ', map.Sources.Select(source => source + 1)))];

    public static string[] Kinds(this CompiledReaction compiled) => [.. compiled.Notes.Select(note => note.Kind)];

    /// <summary>Everything that a user can see of the result.</summary>
    public static string Describe(this CompiledReaction compiled) => compiled.Reaction is not { } reaction ? "skipped" : string.Join(
        '\n',
        [
            reaction.ToString(),
            .. reaction.WrittenMaps.Select(map => map.ToString()),
            .. reaction.Educts.Concat(reaction.Products).Select(template =>
                $"{template.Structure} {string.Join(", ", template.Symmetry.Generators.Select(generator => string.Join(' ', generator)))}"),
            .. compiled.Notes.Where(note => note.Kind != ChemistryNotes.ElementChanged).Select(note => note.ToString()),
        ]);
}
