using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Grammar.Derivations;

/// <summary>The distinct compounds among the starting molecules, and the names given to them.</summary>
internal sealed class StartSet
{
    public const string StereoWarning = "stereo in starting molecules is ignored, as a grammar does not tell stereoisomers apart";

    private readonly Dictionary<string, Compound> _named = [];

    public StartSet(IEnumerable<StartCompound> molecules, LabelType labels)
    {
        var added = molecules
            .OrderBy(molecule => molecule.Name, StringComparer.Ordinal)
            .Select(molecule => (Compound: Add(molecule, labels), molecule.Stereoisomer))
            .ToList();
        Compounds = [.. added.Select(entry => entry.Compound)];
        Stereoisomers = added
            .Where(entry => entry.Stereoisomer is not null)
            .ToLookup(entry => entry.Compound, entry => entry.Stereoisomer!);
        if (Stereoisomers.Count > 0)
        {
            Warnings.Add(StereoWarning);
        }
    }

    public HashSet<Compound> Compounds { get; }

    public Dictionary<Compound, string> Names { get; } = [];

    /// <summary>The molecules with stereo that each compound was written as.</summary>
    public ILookup<Compound, Molecule> Stereoisomers { get; }

    public List<string> Warnings { get; } = [];

    private Compound Add(StartCompound molecule, LabelType labels)
    {
        try
        {
            var compound = Compound.Of(molecule.Graph, labels);
            if (molecule.Name is [_, ..] name)
            {
                AddName(compound, name);
            }

            return compound;
        }
        catch (InputException error) when (molecule.Location is { } location)
        {
            throw error.At(location);
        }
    }

    private void AddName(Compound compound, string name)
    {
        if (!_named.TryAdd(name, compound) && !_named[name].Equals(compound))
        {
            throw new InputException($"the name '{name}' is given to two different starting molecules");
        }

        if (!Names.TryAdd(compound, name) && Names[compound] != name)
        {
            Warnings.Add($"'{name}' has the same graph as '{Names[compound]}', so both go by that name");
        }
    }
}
