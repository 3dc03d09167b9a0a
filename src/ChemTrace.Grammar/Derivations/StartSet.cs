using ChemTrace.Core;

namespace ChemTrace.Grammar.Derivations;

/// <summary>The distinct compounds among the starting molecules, and the names given to them.</summary>
internal sealed class StartSet
{
    public StartSet(IEnumerable<StartCompound> molecules, LabelType labels)
    {
        var named = new Dictionary<string, Compound>();
        var hadStereo = false;
        foreach (var molecule in molecules.OrderBy(molecule => molecule.Name, StringComparer.Ordinal))
        {
            try
            {
                Add(Compound.Of(molecule.Graph, labels), molecule.Name, named);
                hadStereo |= molecule.HadStereo;
            }
            catch (InputException error) when (molecule.Location is { } location)
            {
                throw error.At(location);
            }
        }

        if (hadStereo)
        {
            Warnings.Add("the stereo of the starting molecules is ignored, as a grammar does not tell stereoisomers apart");
        }
    }

    public HashSet<Compound> Compounds { get; } = [];

    public Dictionary<Compound, string> Names { get; } = [];

    public List<string> Warnings { get; } = [];

    private void Add(Compound compound, string? name, Dictionary<string, Compound> named)
    {
        Compounds.Add(compound);
        if (string.IsNullOrEmpty(name))
        {
            return;
        }

        if (!named.TryAdd(name, compound) && !named[name].Equals(compound))
        {
            throw new InputException($"the name '{name}' is given to two different starting molecules");
        }

        if (!Names.TryAdd(compound, name) && Names[compound] != name)
        {
            Warnings.Add($"'{name}' has the same graph as '{Names[compound]}', so both go by that name");
        }
    }
}
