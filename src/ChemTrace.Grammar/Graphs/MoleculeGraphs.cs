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

    /// <summary>The molecule whose first atoms are the first nodes of a graph. The rest, all plain hydrogens, become counts.</summary>
    public static Molecule ToMolecule(LabeledGraph graph, int keptNodes)
    {
        var atoms = Enumerable.Range(0, keptNodes).Select(node => AtomLabel.Parse(graph.Labels[node]) with
        {
            Hydrogens = graph.Neighbors(node).ToArray().Count(neighbor => neighbor >= keptNodes),
            IsAromatic = graph.EdgeLabels(node).Contains(BondLabel.Aromatic),
        }).ToList();
        var bonds = new List<Bond>();
        foreach (var (from, to, label) in graph.Edges.Where(edge => edge.From < keptNodes && edge.To < keptNodes))
        {
            if (BondLabel.Order(label) is { } order)
            {
                bonds.Add(new Bond(from, to, order, label == BondLabel.Aromatic));
            }
            else
            {
                // An opaque edge becomes an opaque group between its ends, so that its label still breaks symmetries.
                bonds.AddRange(new Bond(from, atoms.Count), new Bond(atoms.Count, to));
                atoms.Add(new Atom(Elements.Opaque) { Label = $"edge {label}" });
            }
        }

        foreach (var node in Enumerable.Range(0, keptNodes).Where(node => !atoms[node].IsOpaque && NeedsItsDot(graph, node)))
        {
            bonds.Add(new Bond(node, atoms.Count));
            atoms.Add(new Atom(Elements.Opaque) { Label = "radical" });
        }

        // Rules know no valence, so their aromatic bonds need not have a Kekulé form.
        var molecule = new Molecule([.. atoms], [.. bonds], [], []);
        return atoms.Exists(atom => atom.IsAromatic) && Kekulizer.TryAssign(molecule, [], out var kekule, out _) ? kekule : molecule;
    }

    /// <summary>
    /// Whether nothing but its dot sets a radical apart from another atom. Molecules have no dots, so it then needs an opaque group to
    /// break the symmetry. The usual radical lacks a bond that the others have, and keeps its plain structure.
    /// </summary>
    private static bool NeedsItsDot(LabeledGraph graph, int node)
    {
        return graph.Labels[node] is [.. var plain, AtomLabel.RadicalDot]
            && Enumerable.Range(0, graph.Size).Any(other => graph.Labels[other] == plain && Bonds(other).SequenceEqual(Bonds(node)));

        IEnumerable<string> Bonds(int atom) => graph.EdgeLabels(atom).ToArray().Order(StringComparer.Ordinal);
    }
}
