using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;

namespace ChemTrace.Formats.Cutting;

/// <summary>
/// Finds coenzyme A in a structure, as a sulfur with a branch of the right formula. Databases draw the branch in several tautomers and
/// charges, and all of them have the same heavy atoms.
/// </summary>
internal static class CoenzymeA
{
    private const string BranchFormula = "C21N7O16P3";

    /// <summary>The positions of the template that lie in coenzyme A, its sulfur included.</summary>
    public static HashSet<int> Positions(Template template)
    {
        if (template.Structure is not { } smiles || !smiles.Contains('S') || !smiles.Contains('P'))
        {
            return [];
        }

        var molecule = SmilesReader.ReadMolecule(smiles);
        var sulfurs = Enumerable.Range(0, molecule.Atoms.Length).Where(atom => molecule.Atoms[atom].Symbol == "S").ToHashSet();
        var parts = new DisjointSets(molecule.Atoms.Length);
        foreach (var bond in molecule.Bonds.Where(bond => !sulfurs.Contains(bond.From) && !sulfurs.Contains(bond.To)))
        {
            parts.Union(bond.From, bond.To);
        }

        var branches = parts.Sets().Where(part => Formula(molecule, part) == BranchFormula)
            .Select(part =>
                (Atoms: part, Sulfurs: part.SelectMany(atom => molecule.Neighbors(atom).ToArray()).Where(sulfurs.Contains).ToList()));
        return [.. branches.Where(branch => branch.Sulfurs.Count == 1)
            .SelectMany(branch => branch.Atoms.Concat(branch.Sulfurs))
            .Select(atom => molecule.Atoms[atom].Map - 1)
            .Where(position => position >= 0)];
    }

    private static string Formula(Molecule molecule, int[] atoms) => string.Concat(atoms.CountBy(atom => molecule.Atoms[atom].Symbol)
        .Where(element => element.Key != "H")
        .OrderBy(element => element.Key, StringComparer.Ordinal)
        .Select(element => $"{element.Key}{element.Value}"));
}
