using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Numbering;

/// <summary>The part of a molecule that different drawings of it have in common, labeled canonically.</summary>
internal sealed class Outline
{
    private Outline(NormalForm form, Predicate<Atom> keeps)
    {
        Form = form;
        Atoms = Array.FindAll(Permutations.Identity(form.Size), atom => keeps(form.Molecule.Atoms[atom]));
        List<(int, int, int)> edges = [];
        for (var index = 0; index < form.Molecule.Bonds.Length; index++)
        {
            var bond = form.Molecule.Bonds[index];
            var (from, to) = (Array.BinarySearch(Atoms, bond.From), Array.BinarySearch(Atoms, bond.To));
            var closesSugar = (IsHemiacetal(form, bond.From, bond.To) || IsHemiacetal(form, bond.To, bond.From)) && form.InRing[index];
            if (from >= 0 && to >= 0 && !closesSugar)
            {
                edges.Add((from, to, 1));
            }
        }

        Labeling = CanonicalLabeling.Of(new ColoredGraph(Array.ConvertAll(Atoms, atom => form.Molecule.Atoms[atom].Element), [.. edges]));
        Certificate = Labeling.Certify();
    }

    public NormalForm Form { get; }

    /// <summary>The form's atom for each vertex, ascending.</summary>
    public int[] Atoms { get; }

    public CanonicalLabeling Labeling { get; }

    public string Certificate { get; }

    /// <summary>All atoms but hydrogen, with the rings of sugars opened. Tautomers, anomers and stereoisomers share this.</summary>
    public static Outline Connectivity(NormalForm form) => new(form, atom => atom.Element != Elements.Hydrogen);

    /// <summary>The carbon atoms and the bonds between them.</summary>
    public static Outline Skeleton(NormalForm form) => new(form, atom => atom.Element == Elements.Carbon);

    private static bool IsHemiacetal(NormalForm form, int carbon, int oxygen)
    {
        var atoms = form.Molecule.Atoms;
        if (atoms[carbon].Element != Elements.Carbon || atoms[oxygen].Element != Elements.Oxygen || form.Unsaturation(carbon) > 0)
        {
            return false;
        }

        foreach (var neighbor in form.Molecule.Neighbors(carbon))
        {
            if (atoms[neighbor].Element == Elements.Oxygen && form.HeavyDegree(neighbor) == 1)
            {
                return true;
            }
        }

        return false;
    }
}
