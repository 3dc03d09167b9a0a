using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Grammar.Graphs;

/// <summary>Converts between molecules and the labeled graphs that rules work on.</summary>
internal static class MoleculeGraphs
{
    /// <summary>The graph of a molecule, with a node for each hydrogen. Stereo marks and map numbers are dropped.</summary>
    public static LabeledGraph ToGraph(Molecule molecule)
    {
        var builder = new GraphBuilder();
        foreach (var atom in molecule.Atoms)
        {
            builder.AddNode(AtomLabel.Of(atom));
        }

        foreach (var bond in molecule.Bonds)
        {
            builder.AddEdge(bond.From, bond.To, BondLabel.Of(bond));
        }

        foreach (var (index, atom) in molecule.Atoms.Index())
        {
            builder.AddHydrogens(index, atom.Hydrogens);
        }

        return builder.Build();
    }

    /// <summary>The molecule whose atoms are the first nodes of a graph. The other nodes must be plain hydrogens, and become counts.</summary>
    public static Molecule ToMolecule(LabeledGraph graph, int atomCount)
    {
        var atoms = new Atom[atomCount];
        for (var node = 0; node < atomCount; node++)
        {
            atoms[node] = AtomLabel.Parse(graph.Labels[node]) with
            {
                Hydrogens = graph.Neighbors(node).ToArray().Count(neighbor => neighbor >= atomCount),
                IsAromatic = graph.EdgeLabels(node).Contains(BondLabel.Aromatic),
            };
        }

        var bonds = graph.Edges
            .Where(edge => edge.From < atomCount && edge.To < atomCount)
            .Select(edge => new Bond(edge.From, edge.To, BondLabel.Order(edge.Label), edge.Label == BondLabel.Aromatic));
        var molecule = new Molecule([.. atoms], [.. bonds], [], []);

        // Rules know no valence, so their aromatic bonds need not have a Kekulé form.
        return Array.Exists(atoms, atom => atom.IsAromatic) && Kekulizer.TryAssign(molecule, [], out var kekule, out _) ? kekule : molecule;
    }
}
