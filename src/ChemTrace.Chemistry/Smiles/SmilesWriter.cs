using System.Text;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Smiles;

/// <summary>
/// Writes SMILES that depends only on the molecule and a ranking of its atoms, so canonical ranks give canonical text.
/// It perceives nothing: atoms are in lower case where they are flagged aromatic, and every stereo mark is written.
/// </summary>
internal sealed class SmilesWriter
{
    [ThreadStatic]
    private static StringBuilder? _scratch;

    private readonly Molecule _molecule;
    private readonly SmilesTree _tree;
    private readonly StringBuilder _text;
    private readonly bool _maps;
    private readonly char[] _directions;
    private readonly int[] _centerOf;

    // The bond that each ring number stands for at present, or -1.
    private readonly List<int> _openRings = [];

    private SmilesWriter(Molecule molecule, SmilesTree tree, bool maps, StringBuilder text)
    {
        (_molecule, _tree, _maps, _text) = (molecule, tree, maps, text);
        _directions = molecule.StereoBonds.IsEmpty ? [] : BondDirections.Assign(molecule, tree);
        _centerOf = molecule.StereoCenters.IsEmpty ? [] : new int[molecule.Atoms.Length];
        Array.Fill(_centerOf, -1);
        for (var index = 0; index < molecule.StereoCenters.Length; index++)
        {
            _centerOf[molecule.StereoCenters[index].Center] = index;
        }
    }

    /// <summary>Writes a molecule, starting at and branching to low ranks first. Without ranks, the atom order serves.</summary>
    public static string Write(Molecule molecule, ReadOnlySpan<int> ranks = default, bool maps = true)
    {
        var text = (_scratch ??= new StringBuilder()).Clear();
        new SmilesWriter(molecule, new SmilesTree(molecule, ranks), maps, text).WriteAll();
        return text.ToString();
    }

    /// <summary>Writes a reaction in its given atom order, with a CXSMILES block if a participant has several fragments.</summary>
    public static string Write(MappedReaction reaction)
    {
        var text = new StringBuilder();
        List<string> groups = [];
        var fragments = 0;
        foreach (var side in (ReadOnlySpan<ImmutableArray<Participant>>)[reaction.Educts, reaction.Agents, reaction.Products])
        {
            for (var index = 0; index < side.Length; index++)
            {
                var tree = new SmilesTree(side[index].Molecule, default);
                new SmilesWriter(side[index].Molecule, tree, maps: true, text.Append(index > 0 ? "." : "")).WriteAll();
                if (tree.Fragments > 1)
                {
                    groups.Add(string.Join('.', Enumerable.Range(fragments, tree.Fragments)));
                }

                fragments += tree.Fragments;
            }

            text.Append('>');
        }

        text.Length--;
        return (groups.Count == 0 ? text : text.Append(" |f:").AppendJoin(',', groups).Append('|')).ToString();
    }

    private void WriteAll()
    {
        var previous = -1;
        foreach (var atom in _tree.Order)
        {
            if (_tree.ParentBond(atom) is >= 0 and var bond)
            {
                // A last child needs no parentheses, so a step back in the tree leaves exactly one branch.
                var parent = _molecule.Bonds[bond].Other(atom);
                if (parent != previous)
                {
                    _text.Append(')');
                }

                if (!_tree.IsLastChild(atom))
                {
                    _text.Append('(');
                }

                WriteBond(bond, parent);
            }
            else if (previous >= 0)
            {
                _text.Append('.');
            }

            WriteAtom(atom);
            if (_tree.HasRingClosure(atom))
            {
                WriteRingNumbers(atom);
            }

            previous = atom;
        }
    }

    private void WriteRingNumbers(int atom)
    {
        foreach (var bond in _tree.BondsOf(atom))
        {
            if (!_tree.IsRingClosure(bond))
            {
                continue;
            }

            var slot = _openRings.IndexOf(bond);
            if (slot < 0)
            {
                slot = OpenRing(bond);
                WriteBond(bond, atom);
            }

            _text.Append(slot < 9 ? "" : slot < 99 ? "%" : "%(").Append(slot + 1).Append(slot < 99 ? "" : ")");
        }

        // Numbers are freed only now, because closing and reopening one at the same atom, as in "C11", is hard to read.
        for (var slot = 0; slot < _openRings.Count; slot++)
        {
            if (_openRings[slot] >= 0 && _tree.LaterEnd(_openRings[slot]) == atom)
            {
                _openRings[slot] = -1;
            }
        }
    }

    private int OpenRing(int bond)
    {
        if (!_openRings.Contains(-1))
        {
            _openRings.Add(-1);
        }

        var slot = _openRings.IndexOf(-1);
        _openRings[slot] = bond;
        return slot;
    }

    private bool IsLowerCase(int atom) =>
        _molecule.Atoms[atom] is { IsAromatic: true } flagged && BracketAtom.CanBeAromatic(flagged.Element);

    private void WriteBond(int index, int from)
    {
        var bond = _molecule.Bonds[index];
        var isBetweenAromatic = IsLowerCase(bond.From) && IsLowerCase(bond.To);
        if (_directions.Length > 0 && _directions[index] != '\0')
        {
            _text.Append((_directions[index] == '/') == (from == bond.From) ? '/' : '\\');
        }
        else if (isBetweenAromatic ? !bond.IsAromatic : bond.Order > 1)
        {
            _text.Append("-=#$"[bond.Order - 1]);
        }
    }

    private void WriteAtom(int index)
    {
        var atom = _molecule.Atoms[index];
        var isLowerCase = IsLowerCase(index);
        var isCenter = _centerOf.Length > 0 && _centerOf[index] >= 0;
        var map = _maps ? atom.Map : 0;
        if (map == 0 && !isCenter && atom is { Charge: 0, Isotope: 0, Label: null } && ImpliedHydrogens(index) == atom.Hydrogens)
        {
            WriteSymbol(atom.Element, isLowerCase);
            return;
        }

        _text.Append('[');
        if (atom.Label is { } label)
        {
            _text.Append(Readable(label));
        }
        else
        {
            WriteNumber("", atom.Isotope, least: 1);
            WriteSymbol(atom.Element, isLowerCase);
            if (isCenter)
            {
                _text.Append(IsClockwise(_molecule.StereoCenters[_centerOf[index]]) ? "@@" : "@");
            }

            WriteNumber("H", atom.Hydrogens, least: 2);
            WriteNumber(atom.Charge > 0 ? "+" : "-", Math.Abs(atom.Charge), least: 2);
        }

        WriteNumber(":", map, least: 1);
        _text.Append(']');
    }

    private void WriteNumber(string prefix, int value, int least)
    {
        if (value > 0)
        {
            _text.Append(prefix);
        }

        if (value >= least)
        {
            _text.Append(value);
        }
    }

    private void WriteSymbol(int element, bool isLowerCase)
    {
        var symbol = Elements.Symbol(element);
        _text.Append(isLowerCase ? (char)(symbol[0] - 'A' + 'a') : symbol[0]);
        if (symbol.Length > 1)
        {
            _text.Append(symbol[1]);
        }
    }

    // A label from a molfile or CXSMILES, such as "NH2", could read back as an atom or break the brackets.
    private static string Readable(string label) =>
        BracketAtom.FindClose($"[{label}]", 0) == label.Length + 1 && BracketAtom.TryRead(label, out var read, out _) is null
        && read.Atom.Label == label
            ? label
            : "R_" + string.Concat(label.Select(symbol => symbol is '[' or ']' or ':' or '@' || char.IsControl(symbol) ? '_' : symbol));

    /// <summary>The hydrogens that a reader would give the atom without brackets, or -1 if it needs them anyway.</summary>
    private int ImpliedHydrogens(int index)
    {
        var element = _molecule.Atoms[index].Element;
        if (element is not (Elements.Opaque or (>= Elements.Boron and <= Elements.Fluorine)
            or (>= Elements.Phosphorus and <= Elements.Chlorine) or Elements.Bromine or Elements.Iodine))
        {
            return -1;
        }

        var (isLowerCase, valence) = (IsLowerCase(index), 0);
        foreach (var bondIndex in _molecule.BondsOf(index))
        {
            var bond = _molecule.Bonds[bondIndex];
            valence += isLowerCase && bond.IsAromatic && IsLowerCase(bond.Other(index)) ? 1 : bond.Order;
        }

        return Math.Max(0, Elements.ImplicitHydrogens(element, 0, valence) - (isLowerCase ? 1 : 0));
    }

    // As written, the neighbors are: the atom before, the implicit one, the ring closures, and then the branches.
    private bool IsClockwise(TetrahedralStereo mark)
    {
        Span<int> order = stackalloc int[4];
        var (count, parentBond) = (0, _tree.ParentBond(mark.Center));
        if (parentBond >= 0)
        {
            order[count++] = _molecule.Bonds[parentBond].Other(mark.Center);
        }

        if (_molecule.Degree(mark.Center) == 3)
        {
            order[count++] = TetrahedralStereo.Implicit;
        }

        foreach (var isRingClosure in (ReadOnlySpan<bool>)[true, false])
        {
            foreach (var bond in _tree.BondsOf(mark.Center))
            {
                if (bond != parentBond && _tree.IsRingClosure(bond) == isRingClosure)
                {
                    order[count++] = _molecule.Bonds[bond].Other(mark.Center);
                }
            }
        }

        return mark.IsClockwiseFor(order[0], order[1], order[2], order[3]);
    }
}
