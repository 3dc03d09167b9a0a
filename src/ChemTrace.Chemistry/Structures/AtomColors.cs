using System.Globalization;
using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Molecules;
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
        var roles = form.Size <= Molecule.Small ? stackalloc Role[form.Size] : new Role[form.Size];
        foreach (var group in form.Groups)
        {
            (roles[group.Center].Unsaturation, roles[group.Center].Anions) = (group.Doubles, group.Anions);
            foreach (var member in group.Members)
            {
                roles[member].IsMember = true;
            }
        }

        foreach (ref readonly var bond in form.Molecule.Bonds.AsSpan())
        {
            roles[bond.From].Unsaturation += Math.Max(0, bond.Order - 1);
            roles[bond.To].Unsaturation += Math.Max(0, bond.Order - 1);
        }

        List<(string Text, int Atom)>? rare = null;
        for (var index = 0; index < colors.Length; index++)
        {
            ref readonly var atom = ref form.Molecule.Atoms.ItemRef(index);
            var (hydrogens, charge) = (atom.Hydrogens, atom.Charge + 8);
            var (unsaturation, anions) = (roles[index].Unsaturation, roles[index].Anions);
            colors[index] = (Math.Min(form.Molecule.Degree(index), 7) << 28) | (atom.Element << 21) | (roles[index].IsMember ? 1 << 20 : 0);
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
        return (new ColoredGraph(colors, form.Molecule.Adjacency, EdgeColors(form)), form.IsLiteral ? "literal\n" + legend : legend);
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

    private static int[]? EdgeColors(NormalForm form) =>
        form.IsLiteral ? [.. form.Molecule.Bonds.Select(bond => bond.IsAromatic ? AromaticBond : bond.Order)]
        : form.HasHydrogenAtoms ? [.. form.Molecule.Bonds.Select(bond => Math.Min(bond.Order, 1))]
        : null;

    private struct Role
    {
        public int Unsaturation;
        public int Anions;
        public bool IsMember;
    }
}
