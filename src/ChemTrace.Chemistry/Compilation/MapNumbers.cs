using System.Runtime.InteropServices;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>How a record uses its map numbers. Two atoms can be partners only if they have one number and one element.</summary>
internal sealed class MapNumbers
{
    private readonly Dictionary<long, Use> _uses;

    public MapNumbers(MappedReaction reaction)
    {
        var atoms = 0;
        foreach (var educt in reaction.Educts)
        {
            atoms += educt.Molecule.Atoms.Length;
        }

        _uses = new Dictionary<long, Use>(atoms);
        Count(reaction.Educts, isEduct: true);
        Count(reaction.Products, isEduct: false);
    }

    /// <summary>Whether the atom's number and element occur on both sides.</summary>
    public bool IsOnBothSides(in Atom atom) => _uses.GetValueOrDefault(Key(atom)) is { Educts: > 0, Products: > 0 };

    /// <summary>Pairs the atoms whose number is theirs alone, and lists those that have a choice of partners.</summary>
    public int[] Pair(ReactionGraph graph, out List<int>? sharing)
    {
        var partners = graph.NoPartners();
        sharing = null;
        for (var atom = 0; atom < partners.Length; atom++)
        {
            ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(_uses, Key(graph[atom]), out _);
            if (use is not { Educts: > 0, Products: > 0 })
            {
                continue;
            }

            if (use.Educts + use.Products > 2)
            {
                (sharing ??= []).Add(atom);
            }
            else if (atom < graph.Boundary)
            {
                use.EductAtom = atom;
            }
            else if (use.EductAtom is { } source)
            {
                (partners[atom], partners[source]) = (source, atom);
            }
        }

        return partners;
    }

    /// <summary>The changes of element, such as <c>C to N</c>, that map numbers claim.</summary>
    public List<string> ElementChanges()
    {
        static (long Number, string Symbol) Split(long key) => (key >> 8, Elements.Symbol((byte)key));
        List<long> educts = [], products = [];
        foreach (var (key, use) in _uses)
        {
            if ((use.Educts == 0) != (use.Products == 0) && (byte)key != Elements.Opaque)
            {
                (use.Educts > 0 ? educts : products).Add(key);
            }
        }

        return educts.Count == 0 || products.Count == 0
            ? []
            : [.. educts.Order().Select(Split).Join(products.Order().Select(Split), from => from.Number, to => to.Number,
                (from, to) => $"{from.Number} ({from.Symbol} to {to.Symbol})")];
    }

    private static long Key(in Atom atom) => ((long)atom.Map << 8) + atom.Element;

    private void Count(ImmutableArray<Participant> side, bool isEduct)
    {
        foreach (var participant in side)
        {
            foreach (ref readonly var atom in participant.Molecule.Atoms.AsSpan())
            {
                if (atom.Map != 0)
                {
                    ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(_uses, Key(atom), out _);
                    (isEduct ? ref use.Educts : ref use.Products)++;
                }
            }
        }
    }

    private struct Use
    {
        public int Educts;
        public int Products;
        public int? EductAtom;
    }
}
