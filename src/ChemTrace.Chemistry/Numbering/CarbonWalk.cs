using System.Runtime.CompilerServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Numbering;

/// <summary>
/// The default order of carbons. C1 is the most oxidized end of a chain, as it is in biochemistry. Its piece of the skeleton is walked
/// depth first, and then the pieces beyond each heteroatom.
/// </summary>
internal static class CarbonWalk
{
    public static int[] Of(Molecule molecule)
    {
        var (size, depth) = (molecule.Atoms.Length, molecule.Bonds.Length + 1);
        var sites = size <= Molecule.Small ? stackalloc Site[size] : new Site[size];
        var order = new int[Survey(molecule, sites)];

        // Two stacks: the neighbors within the present piece, and those beyond it. A bond is pushed from one end only.
        var within = depth <= Molecule.Small ? stackalloc int[depth] : new int[depth];
        var beyond = depth <= Molecule.Small ? stackalloc int[depth] : new int[depth];
        var (withinCount, beyondCount) = (0, 0);
        for (var count = 0; count < order.Length;)
        {
            var atom = withinCount > 0 ? within[--withinCount] : beyondCount > 0 ? beyond[--beyondCount] : BestStart(sites);
            if (sites[atom].IsVisited)
            {
                continue;
            }

            (sites[atom].IsVisited, order[count]) = (true, atom);
            count += sites[atom].IsCarbon ? 1 : 0;

            // What is pushed last is walked first, so the chain goes on before a methyl or carboxyl group on it is numbered.
            for (var pass = 0; pass < 2; pass++)
            {
                foreach (var neighbor in molecule.Neighbors(atom))
                {
                    if (!sites[neighbor].IsVisited & sites[neighbor].Carbons > 1 == (pass == 1))
                    {
                        var isWithin = sites[atom].IsCarbon & sites[neighbor].IsCarbon;
                        (isWithin ? ref within[withinCount++] : ref beyond[beyondCount++]) = neighbor;
                    }
                }
            }
        }

        return order;
    }

    /// <summary>Fills in the sites, and returns the number of carbons.</summary>
    private static int Survey(Molecule molecule, Span<Site> sites)
    {
        var (atoms, carbons) = (molecule.Atoms, 0);
        for (var atom = 0; atom < sites.Length; atom++)
        {
            carbons += (sites[atom].IsCarbon = atoms[atom].Element == Elements.Carbon) ? 1 : 0;
        }

        foreach (var (from, to, order, _) in molecule.Bonds)
        {
            sites[from].Add(to, atoms[to].Element, order);
            sites[to].Add(from, atoms[from].Element, order);
        }

        return carbons;
    }

    /// <summary>
    /// Chain ends first; then more bonds to heteroatoms; then a thioester, an acid or ester, an amide; then the neighbor's bonds.
    /// </summary>
    private static int BestStart(ReadOnlySpan<Site> sites)
    {
        var (best, bestScore) = (-1, -1);
        for (var atom = 0; atom < sites.Length; atom++)
        {
            ref readonly var site = ref sites[atom];
            var score = site.Carbons == 1
                ? 10_000 + (1000 * site.Oxidation) + (site.Oxidation == 3 ? 100 * site.Kind : 0) + sites[site.Next].Oxidation
                : site.Oxidation;
            if (score > bestScore & site.IsCarbon & !site.IsVisited)
            {
                (best, bestScore) = (atom, score);
            }
        }

        return best;
    }

    private struct Site
    {
        public bool IsCarbon;
        public bool IsVisited;

        // The carbon neighbors; the sum of their indices, which for a chain end is the one; and the bond orders to heteroatoms.
        public int Carbons;
        public int Next;
        public int Oxidation;
        public int Kind;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int neighbor, int element, int order)
        {
            var carbon = element == Elements.Carbon ? 1 : 0;
            (Carbons, Next) = (Carbons + carbon, Next + (carbon * neighbor));
            Oxidation += order * (element != Elements.Carbon & element != Elements.Hydrogen ? 1 : 0);
            Kind += (2 * (element == Elements.Sulfur ? 1 : 0)) + (element == Elements.Oxygen ? 1 : 0);
        }
    }
}
