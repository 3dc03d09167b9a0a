using System.Globalization;
using ChemTrace.Chemistry.Canonical;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Packs all that identity asks of an atom into one number. The degree leads, so that canonical SMILES start at the end of a chain.
/// What does not fit, such as a label or an isotope, is spelled out in a legend, and the color holds its place there.
/// </summary>
internal static class AtomColors
{
    /// <summary>The most kinds of atom in one molecule that have a label, an isotope or an outlandish charge or valence.</summary>
    public const int MaxLegendEntries = 511;

    private const int AromaticBond = 5;

    public static (ColoredGraph Graph, string Legend) Paint(NormalForm form)
    {
        var colors = new int[form.Size];
        var roles = form.Size <= 256 ? stackalloc Role[form.Size] : new Role[form.Size];
        foreach (var group in form.Groups)
        {
            roles[group.Center] = roles[group.Center] with { Doubles = group.Doubles, Anions = group.Anions };
            foreach (var member in group.Members)
            {
                roles[member] = roles[member] with { IsMember = true };
            }
        }

        List<(string Text, int Atom)>? rare = null;
        for (var index = 0; index < colors.Length; index++)
        {
            var (atom, role) = (form.Molecule.Atoms[index], roles[index]);
            var (hydrogens, charge, anions) = (atom.Hydrogens, atom.Charge + 8, role.Anions);
            var unsaturation = form.Unsaturation(index) + role.Doubles;
            colors[index] = (Math.Min(form.Molecule.Degree(index), 7) << 28) | (atom.Element << 21) | (role.IsMember ? 1 << 20 : 0);
            if (atom is { Label: null, Isotope: 0 } && hydrogens < 8 && (uint)charge < 16 && unsaturation < 4 && anions < 4)
            {
                colors[index] |= ((7 - hydrogens) << 17) | (charge << 13) | (unsaturation << 11) | (anions << 9);
            }
            else
            {
                var text = string.Create(
                    CultureInfo.InvariantCulture, $"{atom.Isotope} {hydrogens} {charge} {unsaturation} {anions} {atom.Label}");
                (rare ??= []).Add((text, index));
            }
        }

        var legend = rare is null ? "" : WriteLegend(rare, colors);
        return (new ColoredGraph(colors, Edges(form)), form.IsLiteral ? "literal\n" + legend : legend);
    }

    private static string WriteLegend(List<(string Text, int Atom)> rare, int[] colors)
    {
        var entries = rare.Select(entry => entry.Text).Distinct().Order(StringComparer.Ordinal).ToList();
        if (entries.Count > MaxLegendEntries)
        {
            throw new InputException($"a molecule has more than {MaxLegendEntries} different labels and isotopes");
        }

        rare.ForEach(entry => colors[entry.Atom] |= 1 + entries.IndexOf(entry.Text));
        return string.Join('\n', entries);
    }

    private static (int, int, int)[] Edges(NormalForm form)
    {
        var edges = new (int, int, int)[form.Molecule.Bonds.Length];
        for (var index = 0; index < edges.Length; index++)
        {
            var bond = form.Molecule.Bonds[index];
            edges[index] = (bond.From, bond.To, !form.IsLiteral ? Math.Min(bond.Order, 1) : bond.IsAromatic ? AromaticBond : bond.Order);
        }

        return edges;
    }

    private readonly record struct Role(int Doubles, int Anions, bool IsMember);
}
